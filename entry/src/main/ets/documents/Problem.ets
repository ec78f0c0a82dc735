import { errorCode } from '../platform/Errors';

/** Why work on a document failed. Each has its text in `components/documents/Texts.ets`. */
export type Problem =
  | 'notAnImage'
  | 'damagedImage'
  | 'tooManyPixels'
  | 'tooManyBytes'
  | 'tooManyPages'
  | 'unreadablePage'
  | 'storageFull'
  | 'cancelled'
  | 'failed';

const NO_SPACE = 13900025;
const OVER_QUOTA = 13900041;

export class DocumentError extends Error {
  readonly problem: Problem;
  /** For `unreadablePage`, its place in the document, from 1. */
  readonly place: number;

  constructor(problem: Problem, place: number = 0) {
    super(problem);
    this.problem = problem;
    this.place = place;
  }
}

export function problemOf(error: Error | undefined): Problem {
  if (error instanceof DocumentError) {
    return error.problem;
  }
  return [NO_SPACE, OVER_QUOTA].includes(errorCode(error)) ? 'storageFull' : 'failed';
}
