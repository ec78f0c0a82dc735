import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { fixture } from '../../../tools/tests/fixture';
import { checkDevice, loadDevice } from '../../devices/loadDevice';
import { withApp } from '../app/harness';
import { corners, decoded, UPRIGHT } from '../app/pictures';

const BOARD = `{
  name: 'board', // Only the fixed keys.
  screen: { width: 720, height: 1280, dpi: 240 },
  dlp: false, systemApp: false, twoStagePhoto: false,
  cameras: [{
    id: 'one', position: 'front', connection: 'built-in', orientation: 270, rowAlign: 1,
    preview: ['640x480 RGBA'], photo: ['1280x960'], video: ['640x480'], streams: ['P', 'PS', 'PVS'],
  }],
}`;
const load = (content) => loadDevice(join(fixture({ 'my board.json5': content }), 'my board.json5'));

test('reads a device file however it was saved or typed', () => {
  for (const content of [
    `\ufeff${BOARD.replaceAll('\n', '\r\n')}`,
    Buffer.from(`\ufeff${BOARD}`, 'utf16le'),
    BOARD.replace("'front'", "'FRONT'")
      .replace('built-in', 'Built-In')
      .replace('640x480 RGBA', '640X480 rgba')
      .replace('PVS', 'psv'),
  ]) {
    assert.deepEqual(load(content), load(BOARD));
  }
});

test('names the key, or the line, of what is wrong', () => {
  for (const [from, to, message] of [
    ['270', '45', /cameras\[0\]\.orientation must be 0, 90, 180 or 270, not 45/],
    ['RGBA', 'YUYV', /cameras\[0\]\.preview\[0\] must be like/],
    ['dpi: 240', '', /screen\.dpi is missing/],
    ['rowAlign', 'rowAlgin', /rowAlgin is not a key; did you mean rowAlign/],
    ["'PS'", "'PX'", /streams\[1\] must be letters/],
    ['dlp: false', "dlp: 'no'", /dlp must be true or false/],
    ['1280, dpi', '1280 dpi', /line 3, column/],
  ] as const) {
    assert.throws(() => load(BOARD.replace(from, to)), message);
  }
  assert.throws(() => loadDevice('nokia'), /choose from dayu200, dayu200-usb, foldable, phone, system/);
});

const anyDevice = fc
  .record({
    screen: fc.constantFrom([720, 1280, 240], [1920, 1080, 160], [1080, 2400, 440], [800, 480, 160], [2560, 1600, 320]),
    position: fc.constantFrom('back', 'front', 'unspecified'),
    connection: fc.constantFrom('built-in', 'usb'),
    orientation: fc.constantFrom(0, 90, 180, 270),
    rowAlign: fc.constantFrom(1, 2, 7, 64, 512),
    preview: fc.tuple(
      fc.constantFrom('160x120', '176x144', '322x182', '120x160', '99x75'),
      fc.constantFrom('RGBA', 'NV21', 'P010'),
    ),
    photo: fc.constantFrom('320x240', '400x226', '301x301'),
    streams: fc.constantFrom(['P', 'PS'], ['PS'], ['PPS'], ['P', 'PP', 'PS', 'PPS'], ['P', 'PVS'], ['P', 'S']),
    twoStagePhoto: fc.boolean(),
    systemApp: fc.boolean(),
  })
  .filter(({ streams }) => streams.includes('PS') || streams.includes('PPS'));

test('takes an upright, full-size photo on any device that the fixed keys describe', () =>
  fc.assert(
    fc.asyncProperty(
      anyDevice,
      ({ screen: [width, height, dpi], twoStagePhoto, systemApp, preview, photo, ...camera }) => {
        const cameras = [{ id: 'one', ...camera, preview: [preview.join(' ')], photo: [photo] }];
        const device = checkDevice(
          { name: 'any', screen: { width, height, dpi }, twoStagePhoto, systemApp, cameras },
          'any',
        );
        return withApp({ device }, async (app) => {
          const saved = await decoded((await app.takePhoto()).hostPath);
          assert.deepEqual(corners(saved), UPRIGHT);
          assert.ok([`${saved.width}x${saved.height}`, `${saved.height}x${saved.width}`].includes(photo));
        });
      },
    ),
    { seed: 13, numRuns: Number(process.env.TWINLENS_RANDOM_DEVICES ?? 16), endOnFailure: true },
  ));
