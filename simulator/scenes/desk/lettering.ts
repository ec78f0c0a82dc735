// A single-stroke alphabet, so that the scene looks the same whichever fonts a machine has.
// Each glyph is its width and an SVG path. The baseline is y = 0, small letters are 10 high and tall ones 15.
const BOWL = 'M0-5a4.5 5 0 1 0 9 0a4.5 5 0 1 0-9 0';
const ARCH = 'M0-6q1-4 4.5-4t3.5 4V0';
const GLYPHS: Record<string, [number, string]> = {
  a: [9, `${BOWL}M9-10V0`],
  b: [9, `${BOWL}M0-15V0`],
  c: [8, 'M8-8.5a4.7 5 0 1 0 0 7'],
  d: [9, `${BOWL}M9-15V0`],
  e: [9, 'M0-5H9a4.5 5 0 1 0-1 3.2'],
  f: [5, 'M2 0V-12q0-3 3.5-3M0-10H5'],
  g: [9, `${BOWL}M9-10V1q0 4-4.5 4q-3 0-4-2`],
  h: [8, `M0-15V0${ARCH}`],
  i: [0, 'M0-10V0M0-14v-.3'],
  j: [2, 'M2-10V2q0 3-3 3M2-14v-.3'],
  k: [7, 'M0-15V0M6.5-10L0-4M2.5-6L7 0'],
  l: [0, 'M0-15V0'],
  m: [13, 'M0-10V0M0-6q.5-4 3.5-4t3 4V0M6.5-6q.5-4 3.5-4t3 4V0'],
  n: [8, `M0-10V0${ARCH}`],
  o: [9, BOWL],
  p: [9, `${BOWL}M0-10V5`],
  q: [9, `${BOWL}M9-10V5`],
  r: [5, 'M0-10V0M0-5q.5-5 5-5'],
  s: [7, 'M6.5-8.5C5-11 .3-10.5 .3-7.5S7-6 7-2.7S1.5 1 0-1.7'],
  t: [5, 'M2-14V-3q0 3 3 3M0-10H5'],
  u: [8, 'M8-10V0M8-4q-1 4-4.5 4t-3.5-4V-10'],
  v: [8, 'M0-10L4 0L8-10'],
  w: [13, 'M0-10L3 0L6.5-9L10 0L13-10'],
  x: [8, 'M0-10L8 0M8-10L0 0'],
  y: [8, 'M0-10L4 0M8-10L2 5'],
  z: [7, 'M0-10H7L0 0H7'],
  T: [10, 'M0-15H10M5-15V0'],
  A: [12, 'M0 0L6-15L12 0M2-5H10'],
  '.': [0, 'M0 0v-.3'],
  ',': [1, 'M1-.5L0 2.5'],
  ' ': [3, ''],
};
const SPACING = 3.4;

/** One line of text as SVG. `size` is the height of a tall letter. */
export function lettering(text: string, x: number, y: number, size: number, colour: string, weight = 1.5): string {
  let pen = 0;
  const paths = [...text].map((letter) => {
    const [width, path] = GLYPHS[letter];
    const glyph = `<path transform="translate(${pen})" d="${path}"/>`;
    pen += width + SPACING;
    return glyph;
  });
  return `<g transform="translate(${x} ${y}) scale(${size / 15})" fill="none" stroke="${colour}"
    stroke-width="${weight}" stroke-linecap="round" stroke-linejoin="round">${paths.join('')}</g>`;
}
