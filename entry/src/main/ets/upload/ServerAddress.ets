/** A folder on a server. */
export interface ServerAddress {
  /** Scheme, host and port. */
  origin: string;
  /** The whole address, encoded, with a slash at its end. */
  folder: string;
  encrypted: boolean;
}

/**
 * Stricter than a URL parser, so that the host that the user reads is the host that the system calls. It takes no
 * `user:password@`, no query and no fragment.
 */
const ADDRESS = /^(?:(https?):\/\/)?([a-z\d][a-z\d._-]*|\[[a-f\d:.]+\])(?::(\d{1,5}))?(\/[^?#\\]*)?$/i;
const LONGEST_ADDRESS = 1000;
const LAST_PORT = 65535;

/** A control code, or half of a character. */
function isUnwritable(letter: string): boolean {
  const code = letter.codePointAt(0) ?? 0;
  return code < 0x20 || (code >= 0xd800 && code <= 0xdfff);
}

/** People paste `My%20Scans` and type `100% mine`. */
function encodeSegment(segment: string): string {
  try {
    return encodeURIComponent(decodeURIComponent(segment));
  } catch (notEncoded) {
    return encodeURIComponent(segment);
  }
}

/** Without a scheme, it is HTTPS. */
export function parseAddress(text: string): ServerAddress | undefined {
  const match = text.length > LONGEST_ADDRESS ? null : ADDRESS.exec(text.trim());
  if (match === null || Number(match[3] ?? 0) > LAST_PORT || Array.from(match[0]).some(isUnwritable)) {
    return undefined;
  }
  const scheme = (match[1] ?? 'https').toLowerCase();
  const origin = `${scheme}://${match[2].toLowerCase()}${match[3] === undefined ? '' : `:${Number(match[3])}`}`;
  const segments = (match[4] ?? '')
    .split('/')
    .filter((segment) => segment !== '')
    .map(encodeSegment);
  if (segments.includes('.') || segments.includes('..')) {
    return undefined;
  }
  return { origin, folder: `${[origin].concat(segments).join('/')}/`, encrypted: scheme === 'https' };
}
