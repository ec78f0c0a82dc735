/** Counts what the app holds, and records misuse that a device would punish with a crash or silence. */
export class Ledger {
  private readonly held = new Set<{ kind: string }>();
  private readonly counters: (() => string[])[] = [];

  constructor(readonly violations: Error[] = []) {}

  /** Notes that the app now holds one `kind`. Call the result when it lets go. */
  take(kind: string): () => void {
    const entry = { kind };
    this.held.add(entry);
    return () => {
      this.held.delete(entry);
    };
  }

  /** Adds resources that are counted elsewhere, such as native handles. */
  include(counter: () => string[]): void {
    this.counters.push(counter);
  }

  /** One entry for each resource still held. */
  holdings(): string[] {
    return [...[...this.held].map((entry) => entry.kind), ...this.counters.flatMap((count) => count())];
  }

  count(kind: string): number {
    return this.holdings().filter((held) => held === kind).length;
  }

  /** Recorded as well as returned, so that a `catch` in the app cannot hide it. */
  violation(cause: string | Error): Error {
    const error = typeof cause === 'string' ? new Error(cause) : cause;
    this.violations.push(error);
    return error;
  }
}
