import type { Machine } from '../../core/Machine';
import { NOT_A_SYSTEM_APP } from '../businessError';
import { type Listener, Listeners } from '../Listeners';
import { standIn } from '../standIn';
import { CameraError, demand, INVALID_ARGUMENT } from './service/CameraError';

// Against the declarations, `code` is a string. A rejection is a plain object, and a thrown error has no message.
const thrown = (code: number): Error => Object.assign(new Error(''), { code: String(code) });
const rejected = (code: number): object => ({ code: String(code) });

const behind = new WeakMap<object, object>();

/** The service's object behind one that the app holds. */
export function unwrap<T>(held: object, type: abstract new (...args: never[]) => T): T {
  const found = behind.get(held);
  demand(found instanceof type, INVALID_ARGUMENT, `the argument is not a ${type.name}`);
  return found;
}

/** Gives the service's calls the form that they have in ArkTS, for one object of the kit. */
export class Binding<Event extends string = never> {
  readonly listeners: Listeners<Event>;

  constructor(
    private readonly machine: Machine,
    private readonly name: string,
    events: readonly Event[] = [],
  ) {
    this.listeners = new Listeners(machine, `camera.${name}`, events);
  }

  readonly on = (type: string, listener: Listener): void => this.listeners.add(type, listener);
  readonly off = (type: string, listener?: Listener): void => this.listeners.remove(type, listener);

  /** `err` is undefined on success. */
  emit(type: Event, ...args: unknown[]): void {
    this.listeners.post(type, undefined, ...args);
  }

  sync<Args extends unknown[], Result>(method: string, run: (...args: Args) => Result): (...args: Args) => Result {
    return (...args) => {
      this.machine.calls.enter(`camera.${this.name}.${method}`, thrown, args[0]);
      return translated(thrown, () => run(...args));
    };
  }

  system<Args extends unknown[], Result>(method: string, run: (...args: Args) => Result): (...args: Args) => Result {
    return this.sync(method, (...args) => {
      demand(this.machine.device.systemApp, NOT_A_SYSTEM_APP, 'the app is not a system app');
      return run(...args);
    });
  }

  async<Args extends unknown[]>(method: string, run: (...args: Args) => void): (...args: Args) => Promise<void> {
    return async (...args) => {
      await this.machine.calls.enterAsync(`camera.${this.name}.${method}`, rejected, args[0]);
      translated(rejected, () => run(...args));
    };
  }

  /** It lets go even when a test fails the call, since the app could do no more. */
  releasing(method: string, run: () => void): () => Promise<void> {
    return () =>
      this.machine.calls.enterAsync(`camera.${this.name}.${method}`, rejected).finally(() => translated(rejected, run));
  }

  expose<T extends object>(members: T, original: object): T {
    const held = standIn(this.machine, `camera.${this.name}`, members);
    behind.set(held, original);
    return held;
  }
}

function translated<Result>(toError: (code: number) => unknown, run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    throw error instanceof CameraError ? toError(error.code) : error;
  }
}
