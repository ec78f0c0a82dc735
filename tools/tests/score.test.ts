import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { CORNERS, deskPhoto } from '../../simulator/tests/detector/deskPhoto';
import { overlap } from '../detector/overlap';
import { main as score } from '../detector/score';

const square = (left, top, side) =>
  [0, 1, 3, 2].map((corner) => [left + side * (corner % 2), top + side * Math.floor(corner / 2)]);

test('overlap is the shared area over the joint area', () => {
  assert.equal(overlap(square(0, 0, 2), square(0, 0, 2)), 1);
  assert.equal(overlap(square(0, 0, 2), square(1, 1, 2)), 1 / 7);
  assert.equal(overlap(square(0, 0, 4), square(1, 1, 2).reverse()), 1 / 4);
  assert.equal(overlap(square(0, 0, 2), square(5, 0, 2)), 0);
});

test('the scorer fails on a low mean or a second false find, and counts a miss as 0', async (t) => {
  const dir = mkdtempSync(join(tmpdir(), 'twinlens-score-'));
  t.after(() => rmSync(dir, { recursive: true }));
  t.mock.method(console, 'log', () => undefined);
  await deskPhoto().toFile(join(dir, 'page.jpg'));
  await deskPhoto({ page: false }).toFile(join(dir, 'bare.jpg'));
  const problemsWith = (...labels) => {
    writeFileSync(join(dir, 'labels.json'), JSON.stringify(labels.map((label) => ({ group: 'drawn', ...label }))));
    return score([dir]);
  };
  const page = { file: 'page.jpg', corners: CORNERS };
  const falseFind = { file: 'page.jpg', corners: null };

  assert.deepEqual(await problemsWith(page, falseFind, { file: 'bare.jpg', corners: null }), []);
  assert.match((await problemsWith(page, falseFind, falseFind))[0], /page.jpg has no page, but one was found/);
  assert.match((await problemsWith(page, { ...page, file: 'bare.jpg' }))[0], /mean IoU is 0.49\d+, under 0.9/);
  await assert.rejects(problemsWith(), /labels no page/);
  await assert.rejects(problemsWith({ ...page, file: 'gone.jpg' }), /gone.jpg": there is no such file/);
});
