import { attemptAsync } from './Log';
import { within } from './Time';

const STEP_LIMIT_MS = 10000;

interface Step {
  what: string;
  undo: () => Promise<void> | void;
}

/** Undoes what was set up, newest first. A step that fails or hangs does not skip the rest. */
export class Teardown {
  private readonly steps: Step[] = [];

  add(what: string, undo: () => Promise<void> | void): void {
    this.steps.push({ what, undo });
  }

  async run(): Promise<void> {
    for (const step of this.steps.splice(0).reverse()) {
      await attemptAsync<void>(step.what, () => within(STEP_LIMIT_MS, step.what, Promise.resolve(step.undo())));
    }
  }
}
