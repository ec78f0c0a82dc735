import type { Machine } from '../core/Machine';

/** Waits until something that the platform sends by itself is due. False when a test has made it never come. */
export function arrives(machine: Machine, name: string, detail?: unknown): Promise<boolean> {
  return machine.calls.enterAsync(name, Number, detail).then(
    () => true,
    () => false,
  );
}

/** Runs work that no call of the app waits for. A fault in it is the simulator's own, and must fail the run. */
export function inBackground(machine: Machine, work: Promise<unknown>): void {
  work.catch((error: Error) => machine.ledger.violation(error));
}
