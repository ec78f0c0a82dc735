export function delay(ms: number): Promise<void> {
  return new Promise<void>((resolve) => {
    setTimeout(resolve, ms);
  });
}

/** Rejects if `work` has not settled in time. The work itself goes on. */
export function within<T>(ms: number, what: string, work: Promise<T>): Promise<T> {
  return new Promise<T>((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`${what} took more than ${ms} ms`)), ms);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** A timer with at most one run pending: setting it again replaces the earlier one. */
export class Alarm {
  private timer: number | undefined = undefined;

  get pending(): boolean {
    return this.timer !== undefined;
  }

  set(ms: number, ring: () => void): void {
    this.cancel();
    this.timer = setTimeout(() => {
      this.timer = undefined;
      ring();
    }, ms);
  }

  cancel(): void {
    if (this.timer !== undefined) {
      clearTimeout(this.timer);
      this.timer = undefined;
    }
  }
}
