import { hilog } from '@kit.PerformanceAnalysisKit';
import { describeError } from './Errors';

const DOMAIN = 0x7117;
const TAG = 'Twinlens';

export function logInfo(message: string): void {
  hilog.info(DOMAIN, TAG, '%{public}s', message);
}

export function logFailure(what: string, error: Error | undefined): void {
  hilog.warn(DOMAIN, TAG, '%{public}s', `${what} failed: ${describeError(error)}`);
}

/** For a call that the app can do without: a failure is logged and gives undefined. */
export function attempt<T>(what: string, call: () => T): T | undefined {
  try {
    return call();
  } catch (error) {
    logFailure(what, error);
    return undefined;
  }
}

export async function attemptAsync<T>(what: string, call: () => Promise<T>): Promise<T | undefined> {
  try {
    return await call();
  } catch (error) {
    logFailure(what, error);
    return undefined;
  }
}
