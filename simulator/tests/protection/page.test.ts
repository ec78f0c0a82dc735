import assert from 'node:assert/strict';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import type { Operator } from '../../cli/Operator';
import type { Machine } from '../../core/Machine';
import { DlpService } from '../../kits/dlp/DlpService';
import { MainWindow } from '../../runtime/MainWindow';
import { SandboxInstances } from '../../runtime/SandboxInstances';
import { openFromAnotherApp } from '../../runtime/startAbility';
import { small, withApp } from '../app/harness';
import { usabilityProblems } from '../app/usability';
import {
  ALLOWED,
  allowedIn,
  answer,
  deskPhone,
  leave,
  openOutside,
  openPage,
  pdfSaying,
  pick,
  protectedFile,
  SECRET,
  SERVICE_FAULT,
  userFile,
  userFiles,
  viewer,
} from './harness';

function plainFile(app: Operator, name: string) {
  writeFileSync(userFile(app.machine, name), pdfSaying(SECRET));
  return userFile(app.machine, name);
}

async function protectPicked(app: Operator, name: string) {
  pick(app, plainFile(app, name));
  await app.ui.tap('protect-file');
  await answer(app, 'dlp-protect', 'Edit');
  pick(app, userFile(app.machine, `${name}.dlp`));
  await app.ui.tap('protect-locate');
  await app.ui.waitFor('outcome-added');
}

test('without DLP the page gives the reason, and the camera works', () =>
  withApp({ device: small('dayu200') }, async (app) => {
    await openPage(app);
    await app.ui.waitFor('dlp-absent');
    assert.equal(app.ui.find('protect-file'), undefined);
    assert.ok(!app.machine.calls.recent.some(({ name }) => name.startsWith('dlpPermission.')));
    while (app.ui.find('back')) {
      await app.ui.tap('back');
    }
    await app.ready();
  }));

test('a service that fails can be asked again, and one that is switched off says so', () => {
  const prepare = (machine: Machine) => {
    machine.calls.fail('dlpPermission.isInSandbox', SERVICE_FAULT);
    machine.calls.fail('dlpPermission.isDLPFeatureProvided', SERVICE_FAULT, 1);
    machine.service(DlpService).provided = false;
  };
  return withApp({ device: deskPhone(), prepare }, async (app) => {
    await openPage(app);
    await app.ui.tap('dlp-retry');
    await app.ui.waitFor('dlp-off');
    // The Want still tells a sandbox what it is.
    const sandbox = await openOutside(app, protectedFile(app.machine, 'a.pdf.dlp', 'Read only'));
    assert.deepEqual(allowedIn(sandbox), ALLOWED['Read only']);
  });
});

test('a picked file is protected, opened, saved and deleted, and the original is untouched', () =>
  withApp({ device: deskPhone() }, async (app) => {
    const { ui, machine } = app;
    const name = '发票 100% #3.PDF';
    await openPage(app);
    await protectPicked(app, name);
    assert.deepEqual(readFileSync(userFile(machine, name)), pdfSaying(SECRET));
    const made = readFileSync(userFile(machine, `${name}.dlp`));
    rmSync(userFile(machine, `${name}.dlp`));

    await ui.tap('shelved-0');
    const sandbox = await viewer(app, name);
    assert.deepEqual(allowedIn(sandbox), ALLOWED.Edit);
    await leave(app, sandbox);
    await ui.tap('shelved-save-0');
    await answer(app, 'save-file', 'Save');
    await ui.waitFor('outcome-copySaved');
    assert.deepEqual(readFileSync(userFile(machine, `${name}.dlp`)), made);

    await ui.waitFor('recent-0');
    await ui.tap('shelved-delete-0');
    await ui.tap('delete-for-good');
    await ui.waitFor('shelf-empty');
    await ui.waitForGone('recent-0');
    assert.deepEqual(userFiles(app), [name, `${name}.dlp`]);
  }));

test('nothing is called protected that the system has not protected', () =>
  withApp({ device: deskPhone() }, async (app) => {
    const { ui, machine } = app;
    const refused = async (button: string, file: string, outcome: string) => {
      pick(app, file);
      await ui.tap(button);
      await ui.waitFor(`outcome-${outcome}`);
      await ui.tap('dismiss');
    };
    const impostor = plainFile(app, 'impostor.pdf.dlp');
    await openFromAnotherApp(machine, impostor);
    await ui.waitFor('outcome-notProtected');
    await refused('open-protected', impostor, 'notProtected');
    await refused('open-protected', protectedFile(machine, 'renamed.pdf', 'Edit'), 'wrongName');
    await refused('open-protected', userFile(machine, 'gone.pdf.dlp'), 'unreachable');
    await refused('protect-file', plainFile(app, 'photo.jpg'), 'unsupportedType');

    pick(app, plainFile(app, 'a.pdf'));
    await ui.tap('protect-file');
    await answer(app, 'dlp-protect', 'Cancel');
    await refused('protect-locate', impostor, 'notProtected');
    await refused('protect-locate', protectedFile(machine, 'a.txt.dlp', 'Edit'), 'otherFile');
    await refused('protect-locate', protectedFile(machine, 'cut.pdf.dlp', 'Edit', Buffer.from('%PDF')), 'otherFile');
    await ui.tap('protect-cancel');
    assert.ok(ui.find('shelf-empty'));
    assert.equal(machine.service(SandboxInstances).running.length, 0);
  }));

test('recent and retained files are listed, outlast a restart, and can be cleared', async () => {
  let dataDir = '';
  await withApp({ device: deskPhone() }, async (app) => {
    const { ui, machine } = app;
    dataDir = machine.dataDir;
    await openPage(app);
    await protectPicked(app, 'a.pdf');
    await ui.tap('shelved-0');
    const sandbox = await viewer(app);
    // By the event: this instance is still behind the sandbox.
    await ui.waitFor('recent-0');
    await sandbox.ui.tap('action-keepReady');
    await sandbox.ui.waitFor('outcome-keptReady');
    await leave(app, sandbox);
    await ui.waitFor('kept-ready-0');
    await leave(app, await openOutside(app, protectedFile(machine, 'b.pdf.dlp', 'Read only')));
  });
  await withApp({ device: small('dayu200', (board) => (board.dlp = true)), dataDir }, async (app) => {
    const { ui, machine } = app;
    await openPage(app);
    await ui.waitFor('kept-ready-0');
    assert.deepEqual([ui.texts('recent-0')[0], ui.texts('recent-1')[0]], ['b.pdf.dlp', 'a.pdf.dlp']);
    for (const language of ['zh-CN', 'en-US']) {
      machine.world.language.value = language;
      assert.deepEqual(usabilityProblems(app), []);
    }
    await ui.tap('recent-0');
    await ui.waitFor('outcome-unreachable');
    await ui.tap('kept-ready-0');
    const sandbox = await viewer(app, 'a.pdf');
    await leave(app, sandbox);
    assert.ok(existsSync(sandbox.machine.dataDir));
    await ui.tap('release-kept');
    await ui.waitForGone('kept-ready-0');
    assert.ok(!existsSync(sandbox.machine.dataDir));
    await ui.tap('clear-recent');
    await ui.waitForGone('recent-0');
  });
});

test("the viewer's preferences reach the sandbox until they are reset", () =>
  withApp({ device: deskPhone() }, async (app) => {
    const { ui, machine } = app;
    const file = protectedFile(machine, 'a.txt.dlp', 'Edit');
    const windowOfViewer = async () => {
      await ui.waitForGone('protection-busy');
      const sandbox = await openOutside(app, file);
      const { isPrivate, keepScreenOn } = sandbox.machine.service(MainWindow);
      await leave(app, sandbox);
      return [isPrivate, keepScreenOn];
    };
    await openPage(app);
    await ui.tap('always-private');
    await ui.tap('keep-awake');
    assert.deepEqual(await windowOfViewer(), [true, true]);
    await ui.tap('reset-viewer');
    assert.deepEqual(await windowOfViewer(), [false, false]);
    assert.equal(machine.service(DlpService).config, '');
  }));
