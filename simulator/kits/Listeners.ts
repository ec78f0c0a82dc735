import type { Machine } from '../core/Machine';
import { notModelled } from './standIn';

export type Listener = (...args: never[]) => void;

/** The app's listeners on one platform object. */
export class Listeners<Type extends string> {
  private readonly byType = new Map<string, Set<Listener>>();

  constructor(
    private readonly machine: Machine,
    private readonly owner: string,
    types: readonly Type[],
  ) {
    types.forEach((type) => this.byType.set(type, new Set()));
  }

  add(type: string, listener: Listener): void {
    this.of(type).add(listener);
  }

  remove(type: string, listener?: Listener): void {
    if (listener) {
      this.of(type).delete(listener);
    } else {
      this.of(type).clear();
    }
  }

  has(type: Type): boolean {
    return this.of(type).size > 0;
  }

  clear(): void {
    this.byType.forEach((listeners) => listeners.clear());
  }

  /** Events cross from another thread, so they never arrive inside the call that caused them. */
  post(type: Type, ...args: unknown[]): void {
    this.machine.clock.after(0, () => this.call(type, ...args));
  }

  call(type: Type, ...args: unknown[]): void {
    for (const listener of [...this.of(type)]) {
      this.machine.callApp(() => listener(...(args as never[])));
    }
  }

  private of(type: string): Set<Listener> {
    const listeners = this.byType.get(type);
    if (!listeners) {
      throw notModelled(this.machine, `the '${type}' event of ${this.owner}`);
    }
    return listeners;
  }
}
