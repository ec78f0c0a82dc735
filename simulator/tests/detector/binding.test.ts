import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { buildApp } from '../../ndk/builds';
import { loadAddon } from '../../ndk/loadAddon';
import { CORNERS, deskPhoto, SIZE } from './deskPhoto';

const GEOMETRY = { ...SIZE, rowStride: 4 * SIZE.width, format: 12 };
const loading = buildApp().then((dir) => loadAddon(join(dir, 'libentry.so')));
const pixelsOf = async (photo) => new Uint8Array(await photo.ensureAlpha().raw().toBuffer()).buffer;

test('a stream reports the page only when asked, and the same page as a photo', async (t) => {
  const native = await loading;
  const [withPage, bare] = await Promise.all([pixelsOf(deskPhoto()), pixelsOf(deskPhoto({ page: false }))]);
  const analyser = new native.FrameAnalyser();
  t.after(() => analyser.release());

  const { page } = await analyser.analyse(withPage, GEOMETRY, true);
  assert.deepEqual(page, await native.findPage(withPage, GEOMETRY));
  assert.ok(page.confidence > 0.9 && page.confidence <= 1);
  for (const [index, { x, y }] of page.corners.entries()) {
    assert.ok(Math.hypot(x * SIZE.width - CORNERS[index][0], y * SIZE.height - CORNERS[index][1]) < 1);
  }
  assert.equal((await analyser.analyse(withPage, GEOMETRY)).page, undefined);
  assert.equal((await analyser.analyse(bare, GEOMETRY, true)).page, undefined);
  assert.equal(await native.findPage(bare, GEOMETRY), undefined);
  await assert.rejects(analyser.analyse(bare, GEOMETRY, 'yes'), /findPage must be a boolean/);
});

test('findPage rejects a buffer that does not fit its geometry', async () => {
  await assert.rejects((await loading).findPage(new ArrayBuffer(9), GEOMETRY), /has 9 bytes, but the frame needs/);
});
