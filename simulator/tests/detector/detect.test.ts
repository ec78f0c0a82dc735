import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import sharp from 'sharp';
import { PROJECT_DIR } from '../../core/cache';
import { CORNERS, deskPhoto } from './deskPhoto';

const dir = mkdtempSync(join(tmpdir(), 'twinlens-detect-'));
after(() => rmSync(dir, { recursive: true }));

function detect(files) {
  const command = [join(PROJECT_DIR, 'bin/twinlens.js'), 'detect', '--', ...files];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd: dir, encoding: 'utf8' });
  const linesOf = (text) => text.split('\n').filter((line) => line && !line.startsWith('Building'));
  return { status, results: linesOf(stdout).map((line) => JSON.parse(line)), errors: linesOf(stderr) };
}

async function save(name, image) {
  writeFileSync(join(dir, name), await image.toBuffer());
  return name;
}

function assertCorners({ file, corners }, scale = 1) {
  assert.equal(corners?.length, 4, file);
  for (const [index, [x, y]] of CORNERS.entries()) {
    const miss = Math.hypot(corners[index][0] / scale - x, corners[index][1] / scale - y);
    assert.ok(miss < 1.5, `${file}: corner ${index} is ${miss} px out`);
  }
}

/** Stores the upright photo so that this EXIF orientation restores it. */
async function oriented(orientation) {
  const undo = { 6: 8, 8: 6 }[orientation] ?? orientation;
  const tagged = await deskPhoto().withMetadata({ orientation: undo }).png().toBuffer();
  const stored = await sharp(tagged).autoOrient().png().toBuffer();
  return sharp(stored).withMetadata({ orientation }).jpeg();
}

test('detect gives upright corners for photos as people save them, under any name', async () => {
  const files = await Promise.all([
    ...[1, 2, 3, 4, 5, 6, 7, 8].map(async (orientation) => save(`${orientation}.jpg`, await oriented(orientation))),
    save('progressive.jpg', deskPhoto().jpeg({ progressive: true })),
    save('grey.jpg', deskPhoto().toColourspace('b-w').jpeg()),
    save('cmyk.jpg', deskPhoto().toColourspace('cmyk').jpeg()),
    save('alpha.png', deskPhoto({ desk: '#000000b0' }).png()),
    save('deep.png', deskPhoto().toColourspace('rgb16').png()),
    save('photo.webp', deskPhoto().webp()),
    save('-收据 "a"\n%d.txt[0]', deskPhoto().jpeg()),
  ]);
  const { status, results, errors } = detect(files);
  assert.deepEqual([status, errors, results.map(({ file }) => file)], [0, [], files]);
  for (const result of results) {
    assert.deepEqual(Object.keys(result), ['file', 'corners', 'ms']);
    assert.ok(result.ms > 0);
    assertCorners(result);
  }
});

test('detect measures a huge photo in its own pixels, and gives null for a tiny one or a bare desk', async () => {
  const files = await Promise.all([
    save('huge.jpg', deskPhoto({ scale: 10 }).jpeg()),
    save('tiny.png', deskPhoto().resize(1, 1).png()),
    save('bare.jpg', deskPhoto({ page: false }).jpeg()),
  ]);
  const { status, results } = detect(files);
  assertCorners(results[0], 10);
  assert.deepEqual([status, results[1].corners, results[2].corners], [0, null, null]);
});

test('detect names each bad file on one line, and still answers for the others', async () => {
  const jpeg = await deskPhoto().jpeg().toBuffer();
  const vast = Buffer.from(jpeg);
  const sizeAt = vast.indexOf(Buffer.from([0xff, 0xc0])) + 5;
  vast.fill(0x75, sizeAt, sizeAt + 4);
  const contents = {
    'good.jpg': jpeg,
    'cut.jpg': jpeg.subarray(0, 3000),
    vast,
    'a\nb.jpg': 'text',
    empty: '',
    long: '',
  };
  Object.entries(contents).forEach(([name, content]) => writeFileSync(join(dir, name), content));
  truncateSync(join(dir, 'long'), 600e6);

  const { status, results, errors } = detect([
    'cut.jpg',
    'missing',
    '.',
    'a\nb.jpg',
    'empty',
    'vast',
    'long',
    'good.jpg',
  ]);
  assert.deepEqual([status, results.length], [1, 1]);
  assertCorners(results[0]);
  assert.match(errors[0], /^Cannot read "cut.jpg": .*premature end/i);
  assert.deepEqual(errors.slice(1), [
    'Cannot read "missing": there is no such file',
    'Cannot read ".": it is a folder',
    'Cannot read "a\\nb.jpg": it is not an image',
    'Cannot read "empty": it is empty',
    'Cannot read "vast": 30069x30069 is more than 250 megapixels',
    'Cannot read "long": it is larger than 512 MB',
  ]);
});
