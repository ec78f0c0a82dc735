/** Runs asynchronous jobs one at a time, in the order given. */
export class Serial {
  private last: Promise<void> = Promise.resolve();

  run<T>(job: () => Promise<T>): Promise<T> {
    const result = this.last.then(job);
    this.last = result.then<void, void>(
      () => {},
      () => {},
    );
    return result;
  }
}
