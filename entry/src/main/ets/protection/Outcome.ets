import { errorCode } from '../platform/Errors';
import { logFailure, logInfo } from '../platform/Log';

const NO_SPACE = 13900025;

/** How an action on a protected file ended. Each has its text in `components/OutcomeCard.ets`. */
export type Outcome =
  | 'unsupportedType'
  | 'protectFailed'
  | 'notProtected'
  | 'otherFile'
  | 'addFailed'
  | 'added'
  | 'pagesDeleted'
  | 'pagesNotDeleted'
  | 'wrongName'
  | 'unreachable'
  | 'openFailed'
  | 'copySaved'
  | 'saveFailed'
  | 'deleteFailed'
  | 'printFailed'
  | 'keptReady'
  | 'serviceFailed'
  | 'storageFull';

/** Ends an action for a reason that the user can be told. */
export class Refusal extends Error {
  readonly outcome: Outcome;

  constructor(outcome: Outcome) {
    super(outcome);
    this.outcome = outcome;
  }
}

/** The last outcome. It stays until the user dismisses it or begins something else, as it may need an answer. */
@ObservedV2
export class Report {
  @Trace outcome: Outcome | undefined = undefined;
  @Trace busy: boolean = false;

  tell(outcome: Outcome): void {
    logInfo(`protection: ${outcome}`);
    this.outcome = outcome;
  }

  dismiss(): void {
    this.outcome = undefined;
  }

  /** Runs one action of the user's, unless another is under way. `failure` is told if it throws. */
  async run(failure: Outcome, action: () => Promise<void>): Promise<void> {
    if (this.busy) {
      return;
    }
    this.busy = true;
    this.dismiss();
    try {
      await action();
    } catch (error) {
      logFailure('an action on a protected file', error);
      this.tell(error instanceof Refusal ? error.outcome : errorCode(error) === NO_SPACE ? 'storageFull' : failure);
    } finally {
      this.busy = false;
    }
  }
}
