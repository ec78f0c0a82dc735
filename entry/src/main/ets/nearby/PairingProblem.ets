/** Why pairing, unpairing or searching ended badly. Each has its text in `components/NearbyTexts.ets`. */
export type PairingProblem =
  | 'wrongPin'
  | 'refused'
  | 'timeout'
  | 'cancelled'
  | 'busy'
  | 'failed'
  | 'unpairFailed'
  | 'searchFailed';

/** What `bindTarget` really passes as its error. Its `code` is 0, and only `reason`, which the SDK omits, tells. */
export interface BindFailure {
  code?: number;
  reason?: number;
}

/** The device manager reports the third wrong PIN as a bad parameter when two apps pair, and by name otherwise. */
const WRONG_PIN = [96929749, 96929779, -20053];
const REFUSED = [-20021, -20022, -20056];
const TIMEOUT = [-20001, 96929781, 96929818, 96929819, 96929820];
const CANCELLED = [-20037, -20042];
const BUSY = [-20019, 11600103];

export function pairingProblemOf(failure: BindFailure): PairingProblem {
  const reason = Number(failure.reason ?? failure.code);
  if (WRONG_PIN.includes(reason)) {
    return 'wrongPin';
  }
  if (REFUSED.includes(reason)) {
    return 'refused';
  }
  if (TIMEOUT.includes(reason)) {
    return 'timeout';
  }
  if (CANCELLED.includes(reason)) {
    return 'cancelled';
  }
  return BUSY.includes(reason) ? 'busy' : 'failed';
}
