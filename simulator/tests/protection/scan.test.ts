import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { test } from 'node:test';
import { failEachCall } from '../../../tools/faults/failEachCall';
import { hurryUntil } from '../../../tools/faults/recovery';
import { Clerk } from '../../cli/Clerk';
import { Operator } from '../../cli/Operator';
import { readContainer } from '../../kits/dlp/container';
import { stillScene } from '../../scenes/openScene';
import { small, withApp } from '../app/harness';
import { decoded } from '../app/pictures';
import { deskPhoto } from '../detector/deskPhoto';
import { ALLOWED, allowedIn, answer, filesHolding, leave, pick, userFile, userFiles, viewer } from './harness';

const PDF = '%PDF-';
const JPEG = Buffer.from([0xff, 0xd8, 0xff]);

const scanner = async () => ({ device: small(), scene: stillScene(await decoded(await deskPhoto().png().toBuffer())) });

async function scanPage(app: Operator, title: string) {
  await app.ui.tap('mode-scan');
  await app.ui.tap('shutter');
  await app.ui.tap('scanned');
  await app.ui.tap('more');
  await app.ui.tap('rename');
  await app.ui.type('new-title', title);
  await app.ui.tap('accept');
  await app.ui.until('the title', () => app.ui.texts().includes(title));
}

async function beginProtecting(app: Operator) {
  app.machine.dialogs.automatic.set('save-file', 'Save');
  for (const id of ['more', 'protect', 'protect-begin']) {
    await app.ui.tap(id);
  }
}

test('a scan opens at each access level with exactly its actions, and leaves no plain copy', async () =>
  withApp(await scanner(), async (app) => {
    const { ui, machine } = app;
    await scanPage(app, 'Lease');
    // An earlier export leaves the app with a plain PDF of its own.
    rmSync(await new Clerk(app).savePdf());
    for (const access of Object.keys(ALLOWED)) {
      await beginProtecting(app);
      await answer(app, 'dlp-protect', access);
      const made = userFile(machine, 'Lease.pdf.dlp');
      pick(app, made);
      await ui.tap('protect-locate');
      await ui.tap('protect-check');
      const sandbox = await viewer(app, 'Lease.pdf');
      assert.deepEqual(allowedIn(sandbox), ALLOWED[access]);
      await leave(app, sandbox);
      assert.ok(readContainer(made)!.content.includes(JPEG));
      assert.deepEqual(userFiles(app), ['Lease.pdf.dlp']);
      rmSync(made);
      if (access !== 'Full control') {
        await ui.tap('pages-keep');
        await ui.tap('back');
      }
    }
    assert.notDeepEqual(filesHolding(machine, JPEG), []);
    await ui.tap('pages-delete');
    await ui.waitFor('outcome-pagesDeleted');
    // Inverted bytes can spell the short mark by chance, so the protected files themselves are left out.
    assert.deepEqual(
      filesHolding(machine, PDF, JPEG).filter((file) => !file.endsWith('.dlp')),
      [],
    );
    assert.ok(!app.logged('').join().includes('Lease'));
    await ui.tap('back');
    await ui.waitFor('no-documents');
  }));

test('a cancel changes nothing, and neither does any call that fails', async (t) =>
  withApp(await scanner(), async (app) => {
    const { ui, machine } = app;
    await scanPage(app, 'Lease');
    rmSync(await new Clerk(app).savePdf());
    const contents = () => filesHolding(machine, PDF, JPEG);
    const before = contents();
    machine.dialogs.automatic.set('dlp-protect', 'Cancel');
    const shown = (pattern: RegExp) => ui.nodes().some(({ id }) => pattern.test(id ?? ''));
    const work = async () => {
      await ui.tap('more');
      await ui.tap('protect');
      await ui.until('the page', () => shown(/^(protect-begin|dlp-retry)$/));
      if (ui.find('dlp-retry')) {
        await ui.tap('dlp-retry');
      }
      await ui.tap('protect-begin');
      await hurryUntil(app, 'an outcome', () => !ui.find('protection-busy') && shown(/^(step-locate|outcome-)/));
      assert.ok(!ui.find('plain-copy-left'));
      assert.deepEqual(contents(), before);
      // An empty file stays where the system will not delete it.
      userFiles(app).forEach((name) => rmSync(userFile(machine, name)));
      await ui.tap('protect-cancel');
      await ui.tap('back');
    };
    const vital = ['dlpPermission.startDLPManagerForResult', 'fileIo.copyFile'];
    t.diagnostic(`${await failEachCall(app, work, vital)} calls`);
  }));

test('after a kill in the manager, the next start names the plain PDF that is left', async (t) => {
  const killed = await Operator.boot(await scanner());
  t.after(() => killed.simulator.kill());
  await scanPage(killed, 'Lease');
  await beginProtecting(killed);
  await killed.ui.until('the manager', () => killed.machine.dialogs.open.peek().length);
  await killed.simulator.kill();
  await withApp({ dataDir: killed.machine.dataDir }, async (app) => {
    await app.ui.waitFor('plain-copy-left');
    assert.match(app.ui.texts().join(), /Lease\.pdf/);
    const left = filesHolding(app.machine, PDF).map((file) => readFileSync(`${app.machine.dataDir}/${file}`));
    assert.deepEqual(left, [readFileSync(userFile(app.machine, 'Lease.pdf'))]);
  });
});
