import { lettering } from './lettering';

/** The drawing is square, and the page fits both an upright and a sideways 16:9 crop of it. */
const SIDE = 1920;
const INK = '#23272e';

const OPENING = [
  'A camera has one stream for the eye and a second for',
  'the machine. The first is shown as it comes. The other',
  'is measured, frame by frame, for light and sharpness,',
  'so that a picture is right before it is taken.',
];
const CLOSING = [
  'Text makes a good test. Turned, it is hard to read, and',
  'mirrored, it is harder still. The quick brown fox jumps',
  'over the lazy dog, just as it should, from left to right.',
  '',
  'This page lies on a desk that was never built, under',
  'a lamp that is only a gradient.',
];

/** The same numbers on every machine. */
function randomNumbers(): () => number {
  let state = 2024;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** Layered outlines, because a blur filter takes seconds to draw. */
function shadow(shape: string): string {
  const layer = (width: number): string =>
    `<${shape} fill-opacity=".06" stroke="#000" stroke-opacity=".04" stroke-width="${width}" stroke-linejoin="round"/>`;
  return [4, 9, 14, 20, 26, 33].map(layer).join('');
}

function planks(): string {
  const random = randomNumbers();
  const boards = ['#8d5c36', '#99683e', '#875632', '#a06e43', '#91613a'].map((colour, index) => {
    const top = index * 384;
    const phase = random() * 6;
    const grain = Array.from({ length: 110 }, () => {
      const y = top - 20 + random() * 424;
      const wave = (x: number): number => 13 * Math.sin(x / 310 + phase + y / 160) + 4 * Math.sin(x / 95 + y / 45);
      const points = Array.from({ length: 49 }, (_, step) => `${step * 40},${(y + wave(step * 40)).toFixed(1)}`);
      return `<polyline points="${points.join(' ')}" fill="none" stroke="${random() < 0.65 ? '#3f2410' : '#dcae78'}"
        stroke-opacity="${0.04 + random() * 0.16}" stroke-width="${0.8 + random() ** 3 * 7}"/>`;
    });
    return `<rect y="${top}" width="${SIDE}" height="384" fill="${colour}"/>${grain.join('')}
      <path d="M0 ${top}H${SIDE}" stroke="#2c180a" stroke-opacity=".6" stroke-width="5"/>`;
  });
  return boards.join('');
}

function page(): string {
  const paragraph = (lines: string[], top: number): string =>
    lines.map((line, index) => lettering(line, 60, top + index * 30, 15.5, INK)).join('');
  return `<g transform="translate(960 960) rotate(-3) translate(-345 -488)">
    ${shadow('rect x="5" y="10" width="690" height="976"')}
    <rect width="690" height="976" fill="#f3f0e8"/>
    ${lettering('Twinlens', 60, 130, 60, INK, 1.9)}
    ${lettering('notes on seeing twice', 62, 176, 20, '#b5482f')}
    <path d="M60 204H630" stroke="${INK}" stroke-width="2"/>
    ${paragraph(OPENING, 250)}
    <svg x="60" y="376" width="570" height="290">
      <rect width="570" height="290" fill="url(#sky)"/><circle cx="430" cy="105" r="44" fill="#f9d976"/>
      <path d="M0 210L120 80L215 175L290 120L420 220L570 165V290H0Z" fill="#4a6c8f"/>
      <path d="M120 80L152 112L128 106L112 122L92 110Z" fill="#eef1f4"/>
      <path d="M0 235Q140 185 300 240T570 225V290H0Z" fill="#2f7457"/>
    </svg>
    ${paragraph(CLOSING, 718)}
    ${lettering('page one', 556, 930, 12, '#777')}
  </g>`;
}

const CUP = `<g transform="translate(1290 235)">
  ${shadow('circle cx="14" cy="22" r="175"')}
  <circle r="175" fill="#2b6777"/><circle r="140" fill="#245867"/>
  ${shadow('circle cx="10" cy="14" r="118"')}
  <rect x="95" y="-20" width="92" height="40" rx="20" fill="#e4e0d8" transform="rotate(140)"/>
  <circle r="116" fill="#efece5"/><circle r="98" fill="#b9844f"/><circle r="90" fill="#3a2012"/>
  <path d="M-66-30A72 72 0 0 1-18-70" fill="none" stroke="#fff" stroke-opacity=".35" stroke-width="9"
    stroke-linecap="round"/></g>`;

const PENCIL = `<g transform="translate(820 1640) rotate(-14)">
  ${shadow('rect x="10" y="2" width="540" height="28"')}
  <path d="M0 0L62-14V14Z" fill="#e6c79c"/><path d="M0 0L20-4.5V4.5Z" fill="#2a2a2a"/>
  <path d="M62-14H490V14H62Z" fill="#eeb02c"/><path d="M62 5H490V14H62Z" fill="#c98c18"/>
  <rect x="500" y="-14" width="52" height="28" rx="9" fill="#dd7f7a"/><path d="M488-14h32v28h-32Z" fill="#b9bcc0"/></g>`;

const NOTE = `<g transform="translate(470 1560) rotate(7)">
  ${shadow('rect x="4" y="8" width="230" height="230"')}
  <rect width="230" height="230" fill="#f2dc6b"/>
  ${lettering('scan this', 28, 95, 29, '#27418a')}${lettering('today', 28, 150, 29, '#27418a')}</g>`;

const NOTEBOOK = `<g transform="translate(1560 800) rotate(9)">
  ${shadow('rect x="10" y="16" width="420" height="600" rx="20"')}
  <rect width="420" height="600" rx="20" fill="#8f2f2f"/><path d="M36 0V600" stroke="#6c2020" stroke-width="8"/>
  <rect x="120" y="110" width="200" height="80" rx="6" fill="#d9c9a6"/></g>`;

function plant(): string {
  const leaves = Array.from({ length: 24 }, (_, index) => {
    const shade = ['#2f6b3c', '#3f8449', '#5a9d5c'][Math.floor(index / 8)];
    return `<path transform="rotate(${index * 137.5}) scale(${1.25 - index * 0.038})" fill="${shade}" stroke="#1f4a29"
      stroke-width="2" d="M0 0C50-55 130-40 175 0C130 40 50 55 0 0H140"/>`;
  });
  return `<g transform="translate(370 250)">${shadow('circle cx="16" cy="24" r="175"')}
    <circle r="160" fill="#c9c2b6"/><circle r="140" fill="#33241a"/>${leaves.join('')}</g>`;
}

/** A printed page on a wooden desk, as SVG. */
export function deskDrawing(pixelsPerSide: number): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${pixelsPerSide}" height="${pixelsPerSide}"
    viewBox="0 0 ${SIDE} ${SIDE}">
    <linearGradient id="sky" x2="0" y2="1"><stop stop-color="#6fb1dc"/><stop offset="1" stop-color="#f6d3ae"/>
    </linearGradient>
    <radialGradient id="lamp" cx=".42" cy=".4" r=".8"><stop offset=".2" stop-opacity="0"/>
      <stop offset="1" stop-opacity=".45"/></radialGradient>
    ${planks()}${page()}${CUP}${PENCIL}${NOTE}${NOTEBOOK}${plant()}
    <rect width="${SIDE}" height="${SIDE}" fill="url(#lamp)"/>
  </svg>`;
}
