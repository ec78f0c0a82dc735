import type { Machine } from '../../core/Machine';
import type { Listener } from '../Listeners';

/** Listeners that keep hardware running, and so count as resources. */
export class Subscriptions {
  private readonly stops = new Map<Listener, () => void>();

  constructor(
    private readonly machine: Machine,
    private readonly kind: string,
  ) {}

  /** `start` begins the reports and returns what ends them. */
  add(listener: Listener, start: (report: (value: object) => void) => () => void): void {
    this.remove(listener);
    const letGo = this.machine.ledger.take(this.kind);
    const stop = start((value) => this.machine.callApp(() => listener(value as never)));
    this.stops.set(listener, () => {
      stop();
      letGo();
    });
  }

  remove(listener?: Listener): void {
    for (const each of listener ? [listener] : [...this.stops.keys()]) {
      this.stops.get(each)?.();
      this.stops.delete(each);
    }
  }
}
