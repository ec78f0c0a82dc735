import type { Machine } from '../core/Machine';

type Listener = (value: never) => void;

/** The `on` and `off` of one platform object. Events arrive in a later task, as they do from another process. */
export class Listeners<Events> {
  private readonly byEvent: Map<string, Set<Listener>>;

  constructor(
    private readonly machine: Machine,
    private readonly owner: string,
    events: (keyof Events & string)[],
  ) {
    this.byEvent = new Map(events.map((event) => [event, new Set()]));
  }

  get count(): number {
    return [...this.byEvent.values()].reduce((total, listeners) => total + listeners.size, 0);
  }

  readonly on = (event: string, listener: Listener): void => {
    this.listenersOf(event).add(listener);
  };

  readonly off = (event: string, listener?: Listener): void => {
    if (listener) {
      this.listenersOf(event).delete(listener);
    } else {
      this.listenersOf(event).clear();
    }
  };

  emit<Event extends keyof Events & string>(event: Event, value: Events[Event]): void {
    this.machine.clock.after(0, () => {
      [...this.listenersOf(event)].forEach((listener) => this.machine.callApp(() => listener(value as never)));
    });
  }

  private listenersOf(event: string): Set<Listener> {
    const listeners = this.byEvent.get(event);
    if (!listeners) {
      throw this.machine.ledger.violation(`The simulator does not implement the event ${event} of ${this.owner}`);
    }
    return listeners;
  }
}
