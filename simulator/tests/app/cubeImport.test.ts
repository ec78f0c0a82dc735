import assert from 'node:assert/strict';
import { readdirSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fixture } from '../../../tools/tests/fixture';
import { chooseLook, takeWithLook } from '../../cli/looks';
import { Sandbox } from '../../kits';
import { Pickers } from '../../kits/files/Pickers';
import { withApp } from './harness';
import { cornerLevels, expectLevels, PLAIN, showsLevels, tinyPhone } from './looks';
import { decoded } from './pictures';
import { usabilityProblems } from './usability';

const NEGATIVE_ROWS = [0, 1, 2, 3, 4, 5, 6, 7].map((at) => [0, 1, 2].map((bit) => 1 - ((at >> bit) & 1)).join(' '));
const NEGATIVE = PLAIN.map((level) => 255 - level);
const cube = (...head: string[]) => [...head, 'LUT_3D_SIZE 2', ...NEGATIVE_ROWS, ''].join('\r\n');

async function importFile(app, path: string) {
  app.machine.service(Pickers).pick([path]);
  await app.ui.tap('import-look');
}

function storedTables(app) {
  const sandbox = app.machine.service(Sandbox);
  const folder = sandbox.hostPath(`${sandbox.filesDir}/looks-v1`);
  return readdirSync(folder).map((name) => join(folder, name));
}

test('an imported table is on screen and in photos, outlasts a restart with its strength, and can be removed', async () => {
  const files = fixture({
    'a.cube': cube('\uFEFF# From an editor', 'TITLE "负片 100%s"', 'DOMAIN_MIN 0 0 0', 'DOMAIN_MAX 1.0 1.0 1.0'),
    'My grade.CUBE': cube(),
  });
  const options = { device: tinyPhone(), dataDir: join(files, 'data') };
  await withApp(options, async (app) => {
    await chooseLook(app, 'natural');
    await importFile(app, join(files, 'a.cube'));
    await showsLevels(app, NEGATIVE);
    await importFile(app, join(files, 'My grade.CUBE'));
    await app.ui.until("the file's name", () => app.ui.texts('looks').includes('My grade'));
    await app.ui.tap('strength');
    assert.deepEqual(usabilityProblems(app), []);
  });
  await withApp(options, async (app) => {
    await app.ui.tap('mode-looks');
    await showsLevels(app, Array(12).fill(128));
    await app.ui.tap('remove-look');
    await showsLevels(app, PLAIN);
    await app.ui.until('the file to go', () => storedTables(app).length === 1);
    expectLevels(cornerLevels(await decoded((await takeWithLook(app, '负片 100%s')).hostPath)), NEGATIVE);

    writeFileSync(storedTables(app)[0], 'damaged');
    await assert.rejects(takeWithLook(app, '负片 100%s'), /The photo is saved without it/);
    await showsLevels(app, PLAIN);
  });
});

test('a file that is no table, is too large or finds no room is refused with its cause, and changes nothing', () => {
  const files = fixture({
    'word.cube': cube('# one').replace('1 0 1', '1 zero 1'),
    'short.cube': cube().replace('0 0 0\r\n', ''),
    'empty.cube': '',
    'huge table.cube': '# one\nLUT_3D_SIZE 256\n',
    'huge.cube': cube(),
    'good.cube': cube(),
  });
  ['huge table.cube', 'huge.cube'].forEach((name) => truncateSync(join(files, name), 2 ** 30));
  return withApp({ device: tinyPhone() }, async (app) => {
    await chooseLook(app, 'mono');
    const looks = app.ui.texts('looks');
    for (const [name, message] of [
      ['word.cube', /^Line 5 has something that is not a number/],
      ['short.cube', /^Line 8: the file ends before/],
      ['empty.cube', /^Line 1: the file gives no LUT_3D_SIZE/],
      ['huge table.cube', /^Line 2: the size must be from 2 to 65/],
      ['huge.cube', /larger than 32 MB/],
      ['good.cube', /could not be stored/],
    ] as const) {
      app.machine.world.freeBytes.value = name === 'good.cube' ? 0 : 2 ** 30;
      await importFile(app, join(files, name));
      assert.match((await app.ui.waitFor('cube-refusal')).text!, message);
      assert.deepEqual(usabilityProblems(app), []);
      await app.ui.tap('cube-ok');
      assert.deepEqual(app.ui.texts('looks'), looks);
    }
    assert.deepEqual(storedTables(app), []);
  });
});
