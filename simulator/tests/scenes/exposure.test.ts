import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { cameraFrame, cameraPhoto } from '../../scenes/exposure';
import { sensorRect } from '../../scenes/framing';
import { BLUE, colourAt, corners, GREEN, nameOf, paint, quadrants, RED, turned, UPRIGHT } from './pictures';

const SIZE = { width: 64, height: 48 };
const LEVEL = { sensorOrientation: 0, facing: 'back', held: 0, zoom: 1, gain: 1 };
const STREAM = { ...SIZE, format: 'RGBA', rowAlign: 1, timestampNs: 0, rotation: 0, mirrored: false };
const TURNS = [0, 90, 180, 270];
const EVERY_POSE = TURNS.flatMap((sensorOrientation) =>
  TURNS.flatMap((held) => ['back', 'front'].map((facing) => ({ ...LEVEL, sensorOrientation, held, facing }))),
);

const steady = (pixels) => ({ pixels, shiftX: 0, shiftY: 0 });
const photoRotation = ({ sensorOrientation, held, facing }) =>
  (sensorOrientation + (facing === 'front' ? 360 - held : held)) % 360;

async function bytesOf(frame) {
  const bytes = new Uint8Array(frame.byteLength);
  await frame.writeTo(bytes);
  return bytes;
}

async function rawFrame(view, optics) {
  return { ...SIZE, data: await bytesOf(cameraFrame(view, optics, STREAM)) };
}

test('the platform’s photo rotation makes every frame and photo upright and unmirrored', async () => {
  const view = steady(quadrants(90, 70));
  for (const optics of EVERY_POSE) {
    const rotation = photoRotation(optics);
    const photo = await cameraPhoto(view, optics, SIZE, rotation, false);
    assert.deepEqual(corners(photo), UPRIGHT, JSON.stringify(optics));
    assert.equal(photo.width, rotation % 180 === 0 ? 64 : 48);
    assert.deepEqual(corners(await turned(await rawFrame(view, optics), rotation)), UPRIGHT, JSON.stringify(optics));
  }
});

test('a preview on a locked screen looks right to the user, and a front one is a mirror', async () => {
  for (const optics of EVERY_POSE) {
    const preview = await turned(await rawFrame(steady(quadrants(90, 70)), optics), optics.sensorOrientation);
    const flipped = paint(preview.width, preview.height, (x, y) => colourAt(preview, preview.width - 1 - x, y));
    const seen = await turned(optics.facing === 'front' ? flipped : preview, optics.held);
    assert.deepEqual(corners(seen), optics.facing === 'front' ? ['green', 'red', 'yellow', 'blue'] : UPRIGHT);
  }
});

test('a wrongly turned photo shows it, and mirroring comes after the turn', async () => {
  const view = steady(quadrants(90, 70));
  const optics = { ...LEVEL, sensorOrientation: 90 };
  assert.deepEqual(corners(await cameraPhoto(view, optics, SIZE, 180, false)), ['blue', 'red', 'yellow', 'green']);
  assert.deepEqual(corners(await cameraPhoto(view, optics, SIZE, 90, true)), ['green', 'red', 'yellow', 'blue']);
});

test('a camera on a cable does not turn with the device', async () => {
  const frame = await rawFrame(steady(quadrants(90, 70)), { ...LEVEL, facing: 'unspecified', held: 90 });
  assert.deepEqual(corners(frame), UPRIGHT);
});

test('the scene is cropped about its centre, never stretched, and zoom crops further', async () => {
  const view = steady(paint(400, 96, (x, y) => (Math.hypot(x - 199.5, y - 47.5) < 20 ? RED : BLUE)));
  for (const zoom of [1, 2]) {
    const frame = await rawFrame(view, { ...LEVEL, zoom });
    const reds = (count, at) => Array.from({ length: count }, (_, i) => at(i)).filter(([red]) => red > 125).length;
    const diameters = [reds(64, (x) => colourAt(frame, x, 24)), reds(48, (y) => colourAt(frame, 32, y))];
    assert.deepEqual(diameters, [20 * zoom, 20 * zoom]);
  }
});

test('fine stripes average to grey instead of aliasing', async () => {
  const frame = await rawFrame(steady(paint(700, 525, (x) => (x % 2 ? [255, 255, 255] : [0, 0, 0]))), LEVEL);
  for (let x = 1; x < 63; x++) {
    assert.ok(Math.abs(colourAt(frame, x, 20)[0] - 127.5) < 3);
  }
});

test('gain scales the levels and clips at white', async () => {
  const frame = await rawFrame(steady(paint(8, 8, () => RED)), { ...LEVEL, gain: 2 });
  assert.deepEqual(colourAt(frame, 5, 5), [255, 60, 60]);
});

test('ffmpeg reads the colours back from each YUV format', async () => {
  const formats = [
    ['NV21', 'nv21', UPRIGHT],
    ['P010', 'p010le', UPRIGHT],
  ];
  for (const [format, name, expected] of formats) {
    const input = await bytesOf(cameraFrame(steady(quadrants(64, 48)), LEVEL, { ...STREAM, format }));
    const args = `-v error -f rawvideo -s 64x48 -pix_fmt ${name} -i - -vf scale=in_range=full -pix_fmt rgba -f rawvideo -`;
    assert.deepEqual(corners({ ...SIZE, data: execFileSync('ffmpeg', args.split(' '), { input }) }), expected);
  }
});

test('the two P010 formats differ only in the order of their chroma', async () => {
  const view = steady(quadrants(64, 48));
  const wordsOf = async (format) =>
    new Uint16Array((await bytesOf(cameraFrame(view, LEVEL, { ...STREAM, format }))).buffer);
  const cbCr = await wordsOf('P010');
  assert.deepEqual(
    await wordsOf('P010_CRCB'),
    cbCr.map((_, i) => cbCr[i < 64 * 48 ? i : i ^ 1]),
  );
});

test('row padding is full of garbage', async () => {
  const frame = cameraFrame(steady(paint(8, 8, () => GREEN)), LEVEL, { ...STREAM, format: 'NV21', rowAlign: 256 });
  assert.equal(frame.strideBytes, 256);
  assert.ok(new Set((await bytesOf(frame)).subarray(64, 256)).size > 100);
});

test('a rectangle of a shaken scene is found where the sensor shows it', async () => {
  const inside = (x, y) => x >= 120 && x < 140 && y >= 60 && y < 80;
  const view = { pixels: paint(200, 200, (x, y) => (inside(x, y) ? RED : BLUE)), shiftX: 0.08, shiftY: -0.06 };
  for (const pose of EVERY_POSE) {
    const optics = { ...pose, zoom: 1.5 };
    const { x, y, width, height } = sensorRect(view, optics, SIZE, { x: 0.6, y: 0.3, width: 0.1, height: 0.1 });
    const frame = await rawFrame(view, optics);
    const diagonal = [-0.3, 0.25, 0.75, 1.3].map((t) => colourAt(frame, (x + t * width) * 64, (y + t * height) * 48));
    assert.deepEqual(diagonal.map(nameOf), ['blue', 'red', 'red', 'blue'], JSON.stringify(optics));
  }
  assert.equal(sensorRect(view, { ...LEVEL, zoom: 4 }, SIZE, { x: 0, y: 0, width: 0.1, height: 0.1 }), undefined);
});
