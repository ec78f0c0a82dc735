const LONGEST_NAME_BYTES = 255;
/** What some file system or server takes for syntax. */
const RESERVED = '/\\:*?"<>|';
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d) ?(\.|$)/i;

/** Control codes, halves of a character, and the marks that can make a name read backwards. */
function isUnprintable(code: number): boolean {
  const ranges = [
    [0, 0x1f],
    [0x7f, 0x9f],
    [0x2028, 0x202e],
    [0x2066, 0x2069],
    [0xd800, 0xdfff],
  ];
  return ranges.some((range) => code >= range[0] && code <= range[1]);
}

function utf8Length(code: number): number {
  return 1 + [0x80, 0x800, 0x10000].filter((first) => code >= first).length;
}

/** A name that any file system takes, for any title. `suffix` is ASCII, and includes its dot. */
export function fileNameFor(title: string, suffix: string): string {
  const safe = Array.from(title)
    .map((letter) => (isUnprintable(letter.codePointAt(0) ?? 0) ? ' ' : RESERVED.includes(letter) ? '-' : letter))
    .join('')
    .replace(/\s+/g, ' ')
    .replace(/^[ .-]+/, '')
    .replace(WINDOWS_DEVICE, '$1_$2');
  let stem = '';
  let bytes = suffix.length;
  for (const letter of Array.from(safe)) {
    bytes += utf8Length(letter.codePointAt(0) ?? 0);
    stem += bytes <= LONGEST_NAME_BYTES ? letter : '';
  }
  return (stem.replace(/[ .]+$/, '') || 'Scan') + suffix;
}
