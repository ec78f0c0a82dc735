import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { markedPage, newFolder, photoFile, saved } from '../documents/pages';
import { pageNumbers } from '../documents/pdf';
import { twinlens } from './twinlens';

test('scan makes a PDF of the images in their order, and replaces a file only with --force', async () => {
  const folder = newFolder();
  const images = await Promise.all([3, 1, 2].map((number) => photoFile(markedPage(number))));
  const args = ['scan', ...images, '-o', 'out.pdf', '--device', 'dayu200'];
  writeFileSync(join(folder, 'out.pdf'), 'mine');
  assert.match((await twinlens(folder, ...args)).stderr, /^"out.pdf" already exists.*\n$/);
  assert.equal(readFileSync(join(folder, 'out.pdf'), 'utf8'), 'mine');
  assert.deepEqual(await twinlens(folder, ...args, '--force'), { status: 0, stdout: 'out.pdf\n', stderr: '' });
  assert.deepEqual(await pageNumbers(join(folder, 'out.pdf')), [3, 1, 2]);
});

test('scan names a file that is missing or is no image, in one line, and writes nothing', async () => {
  const folder = newFolder();
  const good = await saved(markedPage().jpeg());
  const cases = [
    ['gone.jpg', 'Cannot read "gone.jpg": there is no such file\n'],
    [await saved('text', 'notes.jpg'), 'The app says: notes.jpg is not an image.\n'],
  ];
  for (const [bad, stderr] of cases) {
    const result = await twinlens(folder, 'scan', good, bad, '-o', 'out.pdf', '--device', 'dayu200');
    assert.deepEqual(result, { status: 1, stdout: '', stderr });
  }
  assert.deepEqual(readdirSync(folder), []);
});
