import assert from 'node:assert/strict';
import type { Operator } from '../../cli/Operator';
import type { Pixels } from '../../core/Pixels';
import { small } from './harness';

/** Red, green and blue of each corner of the `quadrants` scene. */
export const PLAIN = [200, 40, 40, 40, 200, 40, 40, 40, 200, 200, 200, 40];
/** Their lumas by BT.601. All four differ, so they also show which way up a grey picture is. */
export const GREYS = [88, 134, 58, 182].flatMap((luma) => [luma, luma, luma]);

/** GL runs on the CPU here, so its tests use the smallest pictures. */
export const tinyPhone = (change = (_device): unknown => 0) =>
  small('phone', (device) => change(Object.assign(device, { delaysMs: {} })), 8);

export function cornerLevels({ width, height, data }: Pixels) {
  const at = (x: number, y: number) => (Math.floor(y * height) * width + Math.floor(x * width)) * 4;
  return [0.2, 0.8].flatMap((y) => [0.2, 0.8].flatMap((x) => [...data.subarray(at(x, y), at(x, y) + 3)]));
}

const areNear = (levels: number[], wanted: number[], within: number) =>
  levels.every((level, index) => Math.abs(level - wanted[index]) <= within);

export function expectLevels(levels: number[], wanted: number[], within = 3) {
  assert.ok(areNear(levels, wanted, within), `${levels.join(' ')} is not within ${within} of ${wanted.join(' ')}`);
}

export const isGrey = (pixels: Pixels) =>
  cornerLevels(pixels).every((level, index, all) => Math.abs(level - all[index - (index % 3)]) <= 2);

/** The newest buffer of a surface, as its producer wrote it. */
export async function drawnOn(app: Operator, id: string): Promise<Pixels> {
  const frame = await app.ui.until(`a frame on #${id}`, () => app.ui.surface(id)?.latest);
  return { width: frame.width, height: frame.height, data: await frame.rgba(frame.width, frame.height) };
}

/** Looks at one new buffer after another, until `holds`. */
export async function untilDrawn(app: Operator, id: string, what: string, holds: (pixels: Pixels) => unknown) {
  for (let looks = 0; !holds(await drawnOn(app, id)); looks++) {
    assert.ok(looks < 100, `#${id} never showed ${what}`);
    const seen = app.ui.surface(id)?.latest;
    await app.ui.until(`another frame on #${id}`, () => app.ui.surface(id)?.latest !== seen);
  }
}

export const showsLevels = (app: Operator, wanted: number[]) =>
  untilDrawn(app, 'preview', wanted.join(' '), (pixels) => areNear(cornerLevels(pixels), wanted, 3));

export const developed = (app: Operator, count: number) =>
  app.ui.until(`photo ${count} to be developed`, () => app.logged('photo developed').length >= count);
