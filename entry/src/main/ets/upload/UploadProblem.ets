import { problemOf } from '../documents/Problem';
import { errorCode } from '../platform/Errors';

export type UploadProblem =
  | 'failed'
  | 'offline'
  | 'timeout'
  | 'serverError'
  | 'certificate'
  | 'signIn'
  | 'forbidden'
  | 'notFound'
  | 'conflict'
  | 'notWebDav'
  | 'redirected'
  | 'serverFull'
  | 'noServer'
  | 'noPassword'
  | 'tooLargeForServer'
  | 'tooLarge'
  | 'notStored'
  | 'namesTaken'
  | 'exportFailed'
  | 'storageFull';

/** They may pass by themselves. */
export const PASSING: UploadProblem[] = ['offline', 'timeout', 'serverError'];

/** They would meet every other document too. Repeating a wrong password gets an account locked. */
export const LASTING: UploadProblem[] = [
  'certificate',
  'signIn',
  'forbidden',
  'notFound',
  'conflict',
  'notWebDav',
  'redirected',
  'serverFull',
  'noServer',
  'noPassword',
];

const OF_ONE_DOCUMENT: UploadProblem[] = [
  'failed',
  'tooLargeForServer',
  'tooLarge',
  'notStored',
  'namesTaken',
  'exportFailed',
  'storageFull',
];

/** The first stands in for one that is not known. Each has its text in `components/UploadTexts.ets`. */
export const UPLOAD_PROBLEMS: UploadProblem[] = OF_ONE_DOCUMENT.concat(PASSING, LASTING);

export class UploadError extends Error {
  readonly problem: UploadProblem;

  constructor(problem: UploadProblem, detail: string = '') {
    super(`${problem} ${detail}`.trim());
    this.problem = problem;
  }
}

export function problemOfStatus(status: number): UploadProblem {
  const named: Record<number, UploadProblem> = {
    // To a PUT, from a server that took it for a read.
    304: 'notWebDav',
    401: 'signIn',
    403: 'forbidden',
    404: 'notFound',
    405: 'notWebDav',
    408: 'timeout',
    409: 'conflict',
    413: 'tooLargeForServer',
    423: 'serverError',
    429: 'serverError',
    501: 'notWebDav',
    504: 'timeout',
    507: 'serverFull',
  };
  const isRedirect = status >= 300 && status < 400;
  return named[status] ?? (isRedirect ? 'redirected' : status >= 500 ? 'serverError' : 'failed');
}

/** The system's network codes are curl's, from this base. */
const CURL = 2300000;
/** No name, no connection, or a connection that broke. */
const UNREACHABLE = [5, 6, 7, 16, 18, 52, 55, 56];
const UNTRUSTED = [58, 59, 60, 77, 90];
const TIMED_OUT = 28;
const REDIRECT_LOOP = 47;

export function uploadProblemOf(error: Error | undefined): UploadProblem {
  if (error instanceof UploadError) {
    return error.problem;
  }
  const code = errorCode(error) - CURL;
  if (UNREACHABLE.includes(code)) {
    return 'offline';
  }
  if (UNTRUSTED.includes(code)) {
    return 'certificate';
  }
  if (code === TIMED_OUT || code === REDIRECT_LOOP) {
    return code === TIMED_OUT ? 'timeout' : 'redirected';
  }
  return problemOf(error) === 'storageFull' ? 'storageFull' : 'failed';
}
