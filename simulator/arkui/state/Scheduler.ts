import { effect, untracked } from '@preact/signals-core';
import type { Machine } from '../../core/Machine';

/** Stale work is redone in this order. The first two wait for a microtask, the UI for the next frame. */
export type Phase = 'computed' | 'monitor' | 'ui';

interface Job {
  order: number;
  run: () => void;
}

const MAX_PASSES = 100;

/** Decides when whatever depends on state is brought up to date. */
export class Scheduler {
  private readonly stale: Record<Phase, Set<Job>> = { computed: new Set(), monitor: new Set(), ui: new Set() };
  private nextOrder = 0;

  constructor(
    private readonly machine: Machine,
    private readonly requestFrame: () => void,
  ) {}

  /** Calls `apply(read())` now, and again after any state that `read` touched has changed. Returns how to stop. */
  watch<T>(phase: Phase, read: () => T, apply: (value: T) => void): () => void {
    let unsubscribe = (): void => undefined;
    const run = (): void => {
      unsubscribe();
      let first = true;
      let result: { value: T } | undefined;
      unsubscribe = effect(() => {
        if (first) {
          first = false;
          this.machine.callApp(() => (result = { value: read() }));
        } else {
          this.markStale(phase, job);
        }
      });
      untracked(() => this.machine.callApp(() => result && apply(result.value)));
    };
    const job = { order: this.nextOrder++, run };
    run();
    return () => {
      unsubscribe();
      this.stale[phase].delete(job);
    };
  }

  /** Brings everything up to date, the UI included. */
  flush(): void {
    this.drain(['computed', 'monitor', 'ui']);
  }

  private markStale(phase: Phase, job: Job): void {
    this.stale[phase].add(job);
    if (phase === 'ui') {
      this.requestFrame();
    } else {
      queueMicrotask(() => this.drain(['computed', 'monitor']));
    }
  }

  private drain(phases: readonly Phase[]): void {
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      const jobs = phases.map((phase) => this.stale[phase]).find((set) => set.size > 0);
      if (!jobs) {
        return;
      }
      // Oldest first: a parent may remove a child, which then must not run.
      for (const job of [...jobs].sort((a, b) => a.order - b.order)) {
        if (jobs.delete(job)) {
          job.run();
        }
      }
    }
    phases.forEach((phase) => this.stale[phase].clear());
    this.machine.ledger.violation('State never settles: an update keeps changing the state that it depends on');
  }
}
