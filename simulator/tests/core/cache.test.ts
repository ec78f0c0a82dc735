import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { cached, cachedValue } from '../../core/cache';

const root = fs.mkdtempSync(join(tmpdir(), 'twinlens-cache-'));
const sources = join(root, 'sources');
process.env.XDG_CACHE_HOME = root;
fs.mkdirSync(sources);
after(() => fs.rmSync(root, { recursive: true }));

const edit = (text) => fs.writeFileSync(join(sources, 'a.txt'), text);
const copy = (dir) => fs.promises.cp(sources, dir, { recursive: true });
const read = (dir) => fs.readFileSync(join(dir, 'a.txt'), 'utf8');

test('the cache builds once for each content, even when asked twice at once', async (t) => {
  const build = t.mock.fn(copy);
  edit('one');
  const [first, second] = await Promise.all([cached('once', [sources], build), cached('once', [sources], build)]);
  assert.equal(first, second);
  edit('two');
  assert.equal(read(await cached('once', [sources], build)), 'two');
  edit('one');
  assert.equal(read(await cached('once', [sources], build)), 'one');
  assert.equal(build.mock.callCount(), 2);
});

test('the cache keeps nothing of a failed build, and recovers from a deleted one', async () => {
  edit('one');
  await assert.rejects(
    cached('failed', [sources], () => Promise.reject(new Error('no compiler'))),
    /no compiler/,
  );
  fs.rmSync(await cached('failed', [sources], copy), { recursive: true });
  assert.equal(read(await cached('failed', [sources], copy)), 'one');
});

test('the cache gives the loser of a race the value of the winner from then on', () => {
  cachedValue('race', [sources], () => cachedValue('race', [sources], () => 'winner') && 'loser');
  assert.equal(cachedValue('race', [sources], assert.fail), 'winner');
});

test('the cache prunes entries that have long been unused', async () => {
  const dirs = [];
  for (let day = 1; day <= 6; day++) {
    edit(`day ${day}`);
    dirs.push(await cached('pruned', [sources], copy));
    fs.utimesSync(dirs.at(-1), new Date(2020, 0, day), new Date(2020, 0, day));
  }
  assert.deepEqual(dirs.map(fs.existsSync), [false, false, true, true, true, true]);
});
