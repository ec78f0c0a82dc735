import { writeSync } from 'node:fs';

export interface TestResult {
  name: string;
  passed: boolean;
  message: string;
}

/** One Node process, which sends its results through `sendResult`. */
export interface Job {
  label: string;
  /** Node's arguments for the tests whose names contain `filter`, or nothing if there can be none. */
  args(filter: string): string[] | undefined;
}

/** A channel of its own, because tests may print anything. */
export const RESULTS_FD = 3;

export function sendResult({ name, passed, message }: TestResult): void {
  writeSync(RESULTS_FD, `${JSON.stringify({ name, passed, message })}\n`);
}
