import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { until } from '../../core/until';
import { UserError } from '../../core/UserError';
import { openScene, PushedScene } from '../../scenes/openScene';
import { colourAt, corners, nameOf, paint, quadrants, toSharp, UPRIGHT } from './pictures';

const dir = mkdtempSync(join(tmpdir(), 'twinlens-scenes-'));
after(() => rmSync(dir, { recursive: true }));

const ffmpeg = (args, output) =>
  execFileSync('ffmpeg', ['-v', 'error', ...args.split(' '), `file:${output}`], { cwd: dir });

async function firstPicture(name) {
  const scene = await openScene(join(dir, name));
  const { pixels } = scene.viewAt(0);
  await scene.close();
  return pixels;
}

test('an image is upright in each EXIF orientation', async () => {
  // The stored corner that each orientation shows at the top left, then the top right.
  const tops = [
    'red,green',
    'green,red',
    'yellow,blue',
    'blue,yellow',
    'red,blue',
    'blue,red',
    'yellow,green',
    'green,yellow',
  ];
  for (const [index, top] of tops.entries()) {
    const name = `exif${index}.jpg`;
    await toSharp(quadrants(60, 40))
      .withMetadata({ orientation: index + 1 })
      .toFile(join(dir, name));
    assert.equal(
      corners(await firstPicture(name))
        .slice(0, 2)
        .join(),
      top,
    );
  }
});

test('grey, 16-bit and transparent images become opaque colour', async () => {
  await toSharp(paint(4, 4, () => [90, 90, 90]))
    .toColourspace('b-w')
    .toFile(join(dir, 'grey.png'));
  await toSharp(paint(4, 4, () => [90, 20, 200]))
    .toColourspace('rgb16')
    .toFile(join(dir, 'deep.png'));
  await toSharp(paint(4, 4, () => [9, 9, 9, 0])).toFile(join(dir, 'clear.png'));
  assert.deepEqual([...(await firstPicture('grey.png')).data.subarray(0, 4)], [90, 90, 90, 255]);
  assert.deepEqual([...(await firstPicture('deep.png')).data.subarray(0, 4)], [90, 20, 200, 255]);
  assert.deepEqual([...(await firstPicture('clear.png')).data.subarray(0, 4)], [255, 255, 255, 255]);
});

test('a video is turned as its metadata says, whatever it is called', async () => {
  await toSharp(quadrants(64, 32)).toFile(join(dir, 'still.png'));
  ffmpeg('-loop 1 -i still.png -t 0.3 -pix_fmt yuv420p', 'flat.mp4');
  ffmpeg('-i flat.mp4 -c copy -metadata:s:v rotate=90', '-a: 视频.mp4');
  const pixels = await firstPicture('-a: 视频.mp4');
  assert.deepEqual([pixels.width, pixels.height], [32, 64]);
  assert.deepEqual(corners(pixels), ['green', 'yellow', 'red', 'blue']);
});

test('a video follows the clock, loops, and catches up after a long skip', async (t) => {
  ffmpeg('-filter_complex color=0xdc1e1e:32x32:d=0.6[a];color=0x1e1edc:32x32:d=0.4[b];[a][b]concat', 'two.mp4');
  const scene = await openScene(join(dir, 'two.mp4'));
  t.after(() => scene.close());
  const colour = (ms) => nameOf(colourAt(scene.viewAt(5000 + ms).pixels, 9, 9));
  assert.equal(colour(0), 'red');
  assert.equal(scene.viewAt(5000).pixels, scene.viewAt(5010).pixels);
  for (const [ms, expected] of [
    [800, 'blue'],
    [1300, 'red'],
    [3_600_800, 'blue'],
    [3_601_300, 'red'],
  ]) {
    await until(`${expected} at ${ms} ms`, () => colour(ms) === expected);
  }
});

test('a scene that cannot be used gets one line that says why', async () => {
  writeFileSync(join(dir, 'notes.txt'), 'Not a picture.\n'.repeat(500));
  writeFileSync(join(dir, 'empty.jpg'), '');
  writeFileSync(join(dir, 'cut.png'), (await toSharp(quadrants(600, 400)).png().toBuffer()).subarray(0, 300));
  const reasons = {
    'missing\n.jpg': 'no such file',
    '.': 'it is not a file',
    'notes.txt': 'it is not an image or a video',
    'empty.jpg': 'it is not an image or a video',
    'cut.png': 'the image is damaged',
  };
  for (const [name, reason] of Object.entries(reasons)) {
    const error = await openScene(join(dir, name)).catch((caught) => caught);
    assert.ok(error instanceof UserError, name);
    assert.match(error.message, new RegExp(`^Cannot read the scene .*: ${reason}$`));
  }
});

test('a pushed scene shows the newest picture and survives a bad one', async () => {
  const scene = new PushedScene();
  const [older, newer] = await Promise.all(
    [quadrants(8, 8), quadrants(20, 20)].map((p) => toSharp(p).png().toBuffer()),
  );
  await Promise.all([scene.push(older), scene.push(newer)]);
  await assert.rejects(scene.push(Uint8Array.of(1, 2, 3)), UserError);
  assert.equal(scene.viewAt().pixels.width, 20);
  assert.deepEqual(corners(scene.viewAt().pixels), UPRIGHT);
});

test('the default scene is a pale page on brown wood, and it shakes', async () => {
  const scene = await openScene();
  const { pixels, shiftX } = scene.viewAt(0);
  const [red, , blue] = colourAt(pixels, 0.1 * pixels.width, 0.5 * pixels.height);
  assert.ok(red > 1.5 * blue);
  assert.ok(colourAt(pixels, 0.62 * pixels.width, 0.29 * pixels.height).every((level) => level > 200));
  assert.notEqual(scene.viewAt(500).shiftX, shiftX);
});
