import { businessError, type BusinessError } from '../businessError';

const ERRORS = {
  EPERM: [13900001, 'Operation not permitted'],
  ENOENT: [13900002, 'No such file or directory'],
  EIO: [13900005, 'I/O error'],
  EBADF: [13900008, 'Bad file descriptor'],
  EACCES: [13900012, 'Permission denied'],
  EEXIST: [13900015, 'File exists'],
  ENOTDIR: [13900018, 'Not a directory'],
  EISDIR: [13900019, 'Is a directory'],
  EINVAL: [13900020, 'Invalid argument'],
  ENOSPC: [13900025, 'No space left on device'],
  ENAMETOOLONG: [13900030, 'File name too long'],
  ENOTEMPTY: [13900032, 'Directory not empty'],
} as const;

type Errno = keyof typeof ERRORS;

export function fileError(errno: Errno): BusinessError {
  return businessError(ERRORS[errno][0], ERRORS[errno][1]);
}

/** Runs an operation on the host's files, and reports its failure as the device would, without the host's path. */
export function withFileErrors<T>(operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw typeof code === 'string' ? fileError(code in ERRORS ? (code as Errno) : 'EINVAL') : error;
  }
}
