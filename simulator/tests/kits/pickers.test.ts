import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { until } from '../../core/until';
import { OPEN_MODE, OpenFiles } from '../../kits/files/OpenFiles';
import { Pickers } from '../../kits/files/Pickers';
import { UserFiles } from '../../kits/files/UserFiles';
import { bareMachine } from './bareMachine';

test('a picked file opens by its URI, for reading only, and no other does', async (t) => {
  const machine = await bareMachine(t);
  const path = join(machine.dataDir, '发票 #1.jpg');
  writeFileSync(path, 'abc');
  machine.service(Pickers).pick([path, path]);
  const uris = await machine.service(Pickers).selectDocuments();
  const files = machine.service(OpenFiles);
  assert.equal(uris.length, 1);
  assert.equal(files.get(files.open(uris[0], OPEN_MODE.READ_ONLY)).size, 3);
  assert.throws(() => files.open(uris[0], OPEN_MODE.READ_WRITE), { code: 13900012 });
  assert.throws(() => files.open(`${uris[0]}x`, OPEN_MODE.READ_ONLY), { code: 13900002 });
});

test('a cancelled picker gives an empty list', async (t) => {
  const machine = await bareMachine(t);
  const picked = machine.service(Pickers).selectDocuments();
  (await until('the picker', () => machine.dialogs.open.peek().at(0))).answer('Cancel');
  assert.deepEqual(await picked, []);
});

test('the save picker makes an empty file, and never replaces one', async (t) => {
  const machine = await bareMachine(t);
  machine.dialogs.automatic.set('save-file', 'Save');
  const save = (name: string) => machine.service(Pickers).save({ newFileNames: [name] });
  await save('a.pdf');
  await save('a.pdf');
  const saved = machine.service(UserFiles).list();
  assert.deepEqual(
    saved.map((path) => basename(path)),
    ['a(1).pdf', 'a.pdf'],
  );
  await assert.rejects(save('a:b.pdf'), /does not accept/);
});
