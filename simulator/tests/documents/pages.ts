import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sharp, { type Sharp } from 'sharp';
import type { Pixels } from '../../core/Pixels';
import type { Point } from './store';

const scratch = mkdtempSync(join(tmpdir(), 'twinlens-pages-'));
process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));

export const newFolder = () => mkdtempSync(join(scratch, 'in-'));

/** Saves bytes or an image in a folder of its own, so that any name can be used twice. */
export async function saved(content: Sharp | Uint8Array | string, name = 'page.jpg') {
  const path = join(newFolder(), name);
  writeFileSync(path, typeof content === 'object' && 'toBuffer' in content ? await content.toBuffer() : content);
  return path;
}

const svg = (width: number, height: number, body: string) =>
  sharp(
    Buffer.from(`<svg width="${width}" height="${height}" viewBox="0 0 210 297" preserveAspectRatio="none">
    <rect width="210" height="297" fill="#f2f0ea"/>${body}</svg>`),
  );

/** In the colours and the order of `UPRIGHT`. */
const MARKS = ['#c82828', '#28c828', '#2828c8', '#c8c828'].map(
  (fill, i) => `<rect x="${i % 2 ? 150 : 24}" y="${i < 2 ? 40 : 217}" width="36" height="40" fill="${fill}"/>`,
);
const BITS = [0, 1, 2, 3, 4];

/** A4 with a coloured mark in each corner, its number as five bars, and lines whose lengths follow from that number. */
export function markedPage(number = 1, width = 210, height = Math.round(width * Math.SQRT2)) {
  const bars = BITS.filter((bit) => number & (1 << bit)).map((bit) => `M${45 + 30 * bit - 8} 148h16`);
  const lines = [90, 100, 110, 120, 176, 186, 196, 206].map(
    (y, row) => `M24 ${y}h${20 + (((row * 5 + 3) * number * 37) % 140)}`,
  );
  return svg(
    width,
    height,
    `${MARKS.join('')}<path d="${bars.join('')}" stroke="#111" stroke-width="24"/>
    <path d="${lines.join('')}" stroke="#333" stroke-width="3.5" stroke-dasharray="3 1 2 1 5 2"/>`,
  );
}

export function numberOn({ width, height, data }: Pixels) {
  const level = (bit: number) => data[((height >> 1) * width + Math.round(((45 + 30 * bit) / 210) * width)) * 4];
  return BITS.reduce((number, bit) => number + (level(bit) < 110 ? 1 << bit : 0), 0);
}

export const markedFiles = (count: number) =>
  Promise.all(Array.from({ length: count }, (_, i) => saved(markedPage(i + 1).jpeg(), `${i + 1}.jpg`)));

const VOCABULARY = `the a of and to in for with on by invoice payment delivery customer number account balance quarter
  report meeting agreed between parties shall within thirty days written notice property tenant landlord insurance
  policy medical history signature address 2024 150 7 March Berlin London total amount before after each page`.split(
  /\s+/,
);

/** A full page in 10 point, whose last lines are small print in 7 point. */
export function textPage(width: number) {
  let state = 7;
  const word = () => VOCABULARY[(state = (state * 48271) % 2147483647) % VOCABULARY.length];
  const lines = Array.from({ length: 46 }, (_, row) => Array.from({ length: row < 40 ? 11 : 15 }, word));
  const body = lines.map(
    (words, row) => `<text x="18" y="${24 + 5.6 * row}" font-size="${row < 40 ? 3.53 : 2.47}"
      font-family="DejaVu Sans" fill="#222">${words.join(' ')}</text>`,
  );
  return { image: svg(width, Math.round(width * Math.SQRT2), body.join('')), words: lines.flat() };
}

export interface Pose {
  width?: number;
  height?: number;
  /** Radians: the page's head leans away, and the camera is turned. */
  pitch?: number;
  roll?: number;
  /** In heights of the page. */
  distance?: number;
  /** How much light a shadow across the page takes. */
  shadow?: number;
  light?: number;
}

/** A pinhole camera's noisy photo of a page on a desk, and the page's corners as fractions of it. */
export async function photoOf(page: Sharp, pose: Pose = {}) {
  const { width = 480, height = 640, pitch = 0.2, roll = 0.08, distance = 1.25, shadow = 0, light = 1 } = pose;
  const { data: sheet, info } = await page.removeAlpha().raw().toBuffer({ resolveWithObject: true });
  const [focal, aspect] = [0.65 * Math.hypot(width, height), info.width / info.height];
  const [cosRoll, sinRoll, cosPitch, sinPitch] = [Math.cos(roll), Math.sin(roll), Math.cos(pitch), Math.sin(pitch)];
  const data = new Uint8ClampedArray(width * height * 3);
  const [desk, stride] = [[107, 74, 50], info.width * 3];
  for (let y = 0, at = 0, noise = 1; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [dx, dy] = [(x + 0.5 - width / 2) / focal, (y + 0.5 - height / 2) / focal];
      const rayY = dy * cosRoll - dx * sinRoll;
      const down = (rayY * distance) / (cosPitch + rayY * sinPitch);
      const across = (dx * cosRoll + dy * sinRoll) * (distance - down * sinPitch);
      const u = (across / aspect + 0.5) * info.width - 0.5;
      const v = (down + 0.5) * info.height - 0.5;
      const inside = u >= 0 && v >= 0 && u < info.width - 1 && v < info.height - 1;
      const lit = light * (1 - shadow * Math.min(1, Math.max(0, (across + 0.5 * down) * 14)));
      noise = (Math.imul(noise, 1664525) + 1013904223) | 0;
      for (let channel = 0, from = (v | 0) * stride + (u | 0) * 3; channel < 3; channel++, from++) {
        const top = inside ? sheet[from] + (sheet[from + 3] - sheet[from]) * (u % 1) : desk[channel];
        const foot = inside ? sheet[from + stride] + (sheet[from + stride + 3] - sheet[from + stride]) * (u % 1) : top;
        data[at++] = (top + (foot - top) * (v % 1)) * lit + (noise >> 29);
      }
    }
  }
  const corner = (across: number, down: number): Point => {
    const scale = focal / (distance - down * sinPitch);
    const [x, y] = [across * aspect * scale, down * cosPitch * scale];
    return { x: 0.5 + (x * cosRoll - y * sinRoll) / width, y: 0.5 + (x * sinRoll + y * cosRoll) / height };
  };
  const image = sharp(data, { raw: { width, height, channels: 3 } });
  return { image, corners: [corner(-0.5, -0.5), corner(0.5, -0.5), corner(0.5, 0.5), corner(-0.5, 0.5)] };
}

export const photoFile = async (page: Sharp, pose?: Pose) =>
  saved((await photoOf(page, pose)).image.jpeg({ quality: 90 }));
