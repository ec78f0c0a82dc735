import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import type { Operator } from '../../cli/Operator';
import { Log } from '../../kits';
import { readContainer } from '../../kits/dlp/container';
import { DlpService } from '../../kits/dlp/DlpService';
import { Pickers } from '../../kits/files/Pickers';
import { UserFiles } from '../../kits/files/UserFiles';
import { Printer } from '../../kits/Printer';
import { SandboxInstances } from '../../runtime/SandboxInstances';
import { small, withApp } from '../app/harness';
import { usabilityProblems } from '../app/usability';
import {
  ALLOWED,
  allowedIn,
  answer,
  deskPhone,
  filesHolding,
  leave,
  openOutside,
  pdfSaying,
  protectedFile,
  SECRET,
  SERVICE_FAULT,
  userFile,
  viewer,
} from './harness';

const text = Buffer.from(SECRET);

test('each action of the viewer follows its own flag', () =>
  withApp({ device: deskPhone() }, async (app) => {
    const file = protectedFile(app.machine, 'a.pdf.dlp', 'Full control');
    const lostWithout = {
      0x4: 'saveAs',
      0x10: 'capture',
      0x20: 'capture',
      0x40: 'capture',
      0x80: 'copy',
      0x100: 'print',
      0x200: 'export',
      0x400: 'permissions',
    };
    const { flags } = app.machine.service(DlpService);
    for (const [flag, lost] of Object.entries(lostWithout)) {
      flags['Full control'] = 0x7ff & ~Number(flag);
      const sandbox = await openOutside(app, file);
      assert.deepEqual(
        allowedIn(sandbox),
        ALLOWED['Full control'].filter((action) => action !== lost),
      );
      await leave(app, sandbox);
    }
    flags['Full control'] = 0x7fe;
    const blind = await openOutside(app, file);
    assert.ok(blind.ui.find('problem-denied'));
    assert.deepEqual(allowedIn(blind), ['capture']);
  }));

test('the viewer starts nothing but itself, and leaves no plain text', () =>
  withApp({}, async (app) => {
    await app.ready();
    app.machine.world.foreground.value = false;
    await app.ui.until('the camera to close', () => app.logged('session ended:').length > 0);
    const { recent } = app.machine.calls;
    const before = recent.length;
    const sandbox = await openOutside(app, protectedFile(app.machine, '合同 #1.txt.dlp', 'Edit', text), '合同 #1.txt');
    assert.deepEqual(sandbox.ui.texts('document'), [SECRET]);
    const started = recent.slice(before).map(({ name }) => name);
    assert.deepEqual(started.slice(0, 2), ['UIAbility.onCreate', 'dlpPermission.isInSandbox']);
    assert.deepEqual(
      started.filter((name) => !/^(UIAbility|dlpPermission|window|Web)\./.test(name)),
      [],
    );
    assert.deepEqual(filesHolding(app.machine, SECRET), []);
    assert.ok(!app.machine.service(Log).lines.some((line) => /vault|合同/.test(line.text)));
  }));

test('the viewer allows nothing until it has read the permissions and hidden its window', () =>
  withApp({ device: deskPhone() }, async (app) => {
    const { calls } = app.machine;
    calls.fail('dlpPermission.getDLPPermissionInfo', SERVICE_FAULT, 1);
    const owned = await openOutside(app, protectedFile(app.machine, 'a.pdf.dlp', 'Full control'));
    assert.ok(owned.ui.find('problem-noRights'));
    assert.deepEqual(allowedIn(owned), []);
    await owned.ui.tap('recover');
    await owned.ui.waitFor('document');
    assert.deepEqual(allowedIn(owned), ALLOWED['Full control']);
    await leave(app, owned);

    calls.fail('window.Window.setWindowPrivacyMode', 1300002, 1);
    const lent = await openOutside(app, protectedFile(app.machine, 'b.pdf.dlp', 'Read only'));
    assert.ok(lent.ui.find('problem-notPrivate') && !lent.ui.find('document'));
  }));

test('a second read-only file opens in the same sandbox, and another kind in its own', () =>
  withApp({ device: deskPhone() }, async (app) => {
    const open = (name: string, access: 'Read only' | 'Edit') =>
      openOutside(app, protectedFile(app.machine, `${name}.dlp`, access, Buffer.from(name)), name);
    const first = await open('one.txt', 'Read only');
    assert.equal(await open('two.txt', 'Read only'), first);
    assert.deepEqual(first.ui.texts('document'), ['two.txt']);
    const sheet = await open('three.xlsx', 'Edit');
    assert.equal(app.machine.service(SandboxInstances).running.length, 2);
    assert.ok(sheet.ui.find('problem-otherType'));
    assert.deepEqual(allowedIn(sheet), ['capture', 'saveAs', 'keepReady']);
  }));

test('an owner saves a protected copy, prints, exports and changes the access', () =>
  withApp({ device: deskPhone() }, async (app) => {
    const { machine } = app;
    const file = protectedFile(machine, 'deed.pdf.dlp', 'Full control');
    const sandbox = await openOutside(app, file);
    const { ui } = sandbox;
    await ui.tap('action-saveAs');
    await answer(app, 'save-file', 'Save');
    await ui.waitFor('outcome-copySaved');
    assert.deepEqual(readContainer(userFile(machine, 'deed.pdf(1).dlp')), readContainer(file));

    await ui.tap('action-print');
    await answer(app, 'print', 'Print');
    await ui.settle();
    assert.deepEqual(machine.service(Printer).printed, [pdfSaying(SECRET)]);
    assert.deepEqual(filesHolding(machine, SECRET), []);

    await ui.tap('action-export');
    await ui.tap('export-continue');
    await answer(app, 'dlp-change', 'Remove protection');
    await ui.tap('action-permissions');
    assert.deepEqual(readFileSync(userFile(machine, 'deed.pdf')), pdfSaying(SECRET));
    await answer(app, 'dlp-change', 'Read only');
    await leave(app, sandbox);
    assert.deepEqual(allowedIn(await openOutside(app, file)), ALLOWED['Read only']);
  }));

test('save as writes nothing where the system has given an ordinary file', () =>
  withApp({ device: deskPhone() }, async (app) => {
    const sandbox = await openOutside(app, protectedFile(app.machine, 'a.pdf.dlp', 'Edit'));
    const files = sandbox.machine.service(UserFiles);
    sandbox.machine.service(Pickers).save = () => Promise.resolve([files.grantDocument(files.create('a'), true)]);
    await sandbox.ui.tap('action-saveAs');
    await sandbox.ui.waitFor('outcome-saveFailed');
    assert.equal(readdirSync(files.folder).length, 1);
    assert.deepEqual(filesHolding(app.machine, SECRET), []);
  }));

test('the viewer can be read and used in both languages on a small screen', () =>
  withApp({ device: small('dayu200', (board) => (board.dlp = true)) }, async (app) => {
    await openOutside(app, protectedFile(app.machine, 'a.pdf.dlp', 'Full control'));
    const sandbox = await viewer(app);
    await sandbox.ui.tap('action-export');
    for (const language of ['en-US', 'zh-CN']) {
      app.machine.world.language.value = language;
      assert.deepEqual(usabilityProblems(sandbox as unknown as Operator), []);
    }
  }));
