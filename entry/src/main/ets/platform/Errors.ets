import { BusinessError } from '@kit.BasicServicesKit';

/** The camera's codes are strings despite their declaration, and a failed image read rejects with nothing. */
export function errorCode(error: Error | undefined): number {
  return Number((error as BusinessError | undefined)?.code);
}

export function describeError(error: Error | undefined): string {
  const code = errorCode(error);
  const message = error?.message ?? '';
  return Number.isNaN(code) ? message || 'no reason given' : `${code} ${message}`.trim();
}
