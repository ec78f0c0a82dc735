interface Timer {
  due: number;
  period: number | undefined;
  run: () => void;
  handle: NodeJS.Timeout;
}

/** The device's time. It follows real time, and a test can skip ahead instead of sleeping. */
export class Clock {
  private skipped = 0;
  private nextId = 1;
  private stopped = false;
  private readonly timers = new Map<number, Timer>();

  constructor(private readonly onError: (error: unknown) => void) {}

  /** Milliseconds since 1970. */
  now(): number {
    return Math.floor(performance.timeOrigin + this.uptime());
  }

  uptime(): number {
    return performance.now() + this.skipped;
  }

  after(ms: number, run: () => void): number {
    return this.arm(this.nextId++, this.uptime() + ms, undefined, run);
  }

  /** Repeats without drift; ticks missed under load or in a skip are dropped. */
  every(ms: number, run: () => void): number {
    return this.arm(this.nextId++, this.uptime() + ms, Math.max(ms, 1), run);
  }

  cancel(id: number): void {
    clearTimeout(this.timers.get(id)?.handle);
    this.timers.delete(id);
  }

  delay(ms: number): Promise<void> {
    return new Promise((resolve) => this.after(ms, resolve));
  }

  /** Skips `ms` ahead, firing each timer on the way in order. */
  async skip(ms: number): Promise<void> {
    const end = this.uptime() + ms;
    for (let next = this.earliest(); next && next[1].due <= end; next = this.earliest()) {
      this.skipped += Math.max(0, next[1].due - this.uptime());
      this.fire(next[0]);
      await new Promise(setImmediate);
    }
    this.skipped += Math.max(0, end - this.uptime());
    for (const [id, timer] of [...this.timers]) {
      this.cancel(id);
      this.arm(id, timer.due, timer.period, timer.run);
    }
  }

  /** Nothing fires afterwards, as when the process has gone. */
  stop(): void {
    this.stopped = true;
    for (const id of [...this.timers.keys()]) {
      this.cancel(id);
    }
  }

  private earliest(): [number, Timer] | undefined {
    return [...this.timers].sort((a, b) => a[1].due - b[1].due)[0];
  }

  private arm(id: number, due: number, period: number | undefined, run: () => void): number {
    if (!this.stopped) {
      const handle = setTimeout(() => this.fire(id), Math.max(0, due - this.uptime()));
      this.timers.set(id, { due, period, run, handle });
    }
    return id;
  }

  private fire(id: number): void {
    const timer = this.timers.get(id);
    if (!timer) {
      return;
    }
    this.cancel(id);
    if (timer.period !== undefined) {
      const missed = Math.max(0, Math.floor((this.uptime() - timer.due) / timer.period));
      this.arm(id, timer.due + (missed + 1) * timer.period, timer.period, timer.run);
    }
    try {
      timer.run();
    } catch (error) {
      this.onError(error);
    }
  }
}
