import { businessError, type BusinessError } from '../businessError';

const BASE = 2300000;
const ERRORS = {
  unsupportedProtocol: [1, 'Unsupported protocol'],
  badUrl: [3, 'URL using bad/illegal format or missing URL'],
  unknownHost: [6, "Couldn't resolve host name"],
  noConnection: [7, "Couldn't connect to server"],
  tooLarge: [23, 'Failed writing received data to disk/application'],
  timeout: [28, 'Timeout was reached'],
  redirectLoop: [47, 'Number of redirects hit maximum amount'],
  broken: [56, 'Failure when receiving data from the peer'],
  untrusted: [60, 'SSL peer certificate or SSH remote key was not OK'],
  other: [999, 'Unknown Other Error'],
} as const;

export function curlError(kind: keyof typeof ERRORS): BusinessError {
  return businessError(BASE + ERRORS[kind][0], ERRORS[kind][1]);
}

/** What the device would report in place of an error of Node's. A failed handshake has no code of its own. */
export function fromHostError({ code = '' }: NodeJS.ErrnoException): BusinessError {
  if (/CERT|SELF_SIGNED|UNABLE_TO_(VERIFY|GET)/.test(code)) {
    return curlError('untrusted');
  }
  if (['ENOTFOUND', 'EAI_AGAIN'].includes(code)) {
    return curlError('unknownHost');
  }
  if (['ECONNREFUSED', 'EHOSTUNREACH', 'ENETUNREACH', 'ETIMEDOUT'].includes(code)) {
    return curlError('noConnection');
  }
  return curlError(['ECONNRESET', 'EPIPE'].includes(code) ? 'broken' : 'other');
}
