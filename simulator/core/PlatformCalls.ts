import type { Clock } from './Clock';

export interface CallRecord {
  name: string;
  detail: unknown;
  at: number;
}

/** What a test wants to happen in place of a call. `code` is turned into the kit's own kind of error. */
export type Fault = { code: number } | { until: Promise<unknown> };

export interface HeldCall {
  /** Resolves once the call has been made and is waiting. */
  reached: Promise<void>;
  release: () => void;
}

/** Every platform call and delivery passes through here, so that a test can watch, delay or fail it. */
export class PlatformCalls {
  /** The newest calls only, so that a long run does not grow. */
  readonly recent: CallRecord[] = [];
  /** Sees every call, and decides the fate of those that have no plan of their own. */
  overseer: ((name: string, nth: number) => Fault | undefined) | undefined;
  private readonly counts = new Map<string, number>();
  private readonly planned = new Map<string, (nth: number) => Fault | undefined>();
  private readonly holds = new Map<string, (() => Promise<void>)[]>();

  constructor(
    private readonly clock: Clock,
    private readonly delaysMs: Readonly<Record<string, number>>,
  ) {}

  count(name: string): number {
    return this.counts.get(name) ?? 0;
  }

  /** Decides the fate of each later call to `name`; `nth` counts from 1. */
  plan(name: string, decide: (nth: number) => Fault | undefined): void {
    const before = this.count(name);
    this.planned.set(name, (nth) => decide(nth - before));
  }

  fail(name: string, code: number, times = Infinity): void {
    this.plan(name, (nth) => (nth <= times ? { code } : undefined));
  }

  heal(name: string): void {
    this.planned.delete(name);
  }

  /** Holds the next asynchronous call to `name` that no earlier hold has claimed. */
  hold(name: string): HeldCall {
    let release = (): void => undefined;
    const released = new Promise<void>((resolve) => (release = resolve));
    const reached = new Promise<void>((resolve) => {
      const wait = (): Promise<void> => {
        resolve();
        return released;
      };
      this.holds.set(name, [...(this.holds.get(name) ?? []), wait]);
    });
    return { reached, release };
  }

  /** For kits: starts a synchronous call. */
  enter(name: string, toError: (code: number) => unknown, detail?: unknown): void {
    const fault = this.record(name, detail);
    if (fault && 'code' in fault) {
      throw toError(fault.code);
    }
  }

  /** For kits: starts an asynchronous call, and takes the time that the device file gives for it. */
  async enterAsync(name: string, toError: (code: number) => unknown, detail?: unknown): Promise<void> {
    const fault = this.record(name, detail);
    await this.holds.get(name)?.shift()?.();
    if (fault && 'until' in fault) {
      await fault.until;
    }
    await this.clock.delay(this.delaysMs[name] ?? 0);
    if (fault && 'code' in fault) {
      throw toError(fault.code);
    }
  }

  private record(name: string, detail: unknown): Fault | undefined {
    const nth = this.count(name) + 1;
    this.counts.set(name, nth);
    if (this.recent.push({ name, detail, at: this.clock.uptime() }) > 4000) {
      this.recent.splice(0, 2000);
    }
    const general = this.overseer?.(name, nth);
    return this.planned.get(name)?.(nth) ?? general;
  }
}
