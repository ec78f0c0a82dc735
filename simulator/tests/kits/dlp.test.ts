import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { test, type TestContext } from 'node:test';
import type dlpPermission from '@ohos.dlpPermission';
import type { Machine } from '../../core/Machine';
import { until } from '../../core/until';
import { loadDevice } from '../../devices/loadDevice';
import { Permissions, Sandbox } from '../../kits';
import type { Access } from '../../kits/dlp/container';
import { dlpKit } from '../../kits/dlp/dlpKit';
import { DlpService } from '../../kits/dlp/DlpService';
import { OpenFiles } from '../../kits/files/OpenFiles';
import { Pickers } from '../../kits/files/Pickers';
import { UserFiles } from '../../kits/files/UserFiles';
import { AppAbility } from '../../runtime/AppAbility';
import { SandboxInstances } from '../../runtime/SandboxInstances';
import { openFromAnotherApp, startAbility } from '../../runtime/startAbility';
import { Simulator } from '../../Simulator';
import { protectedFile, userFile } from '../protection/harness';
import { bareMachine, NO_SCENE } from './bareMachine';

const dlpOf = (machine: Machine) => (dlpKit(machine) as { dlpPermission: typeof dlpPermission }).dlpPermission;
const context = {} as never;

/** Of a type that the viewer does not show, so that nothing reads it. */
async function sandboxFor(host: Machine, access: Access, name = `${access}.docx.dlp`) {
  await openFromAnotherApp(host, protectedFile(host, name, access));
  const sandbox = host.service(SandboxInstances).front.peek()!;
  await sandbox.ui.waitFor('problem-otherType');
  return sandbox;
}

async function withSandbox(t: TestContext, access: Access, name?: string) {
  const host = await bareMachine(t);
  const sandbox = await sandboxFor(host, access, name);
  return { host, sandbox, outside: dlpOf(host), inside: dlpOf(sandbox.machine) };
}

test('a device without DLP has no such module', async (t) => {
  const simulator = await Simulator.install({ device: loadDevice('dayu200'), scene: NO_SCENE });
  t.after(() => simulator.kill());
  assert.throws(() => dlpKit(simulator.machine), /does not have it/);
});

test('some DLP calls work only inside a sandbox, and some only outside', async (t) => {
  const { sandbox, inside, outside } = await withSandbox(t, 'Edit');
  assert.deepEqual([await inside.isInSandbox(), await outside.isInSandbox()], [true, false]);
  assert.deepEqual(await inside.getDLPPermissionInfo(), { dlpFileAccess: 2, flags: 0xff });
  await assert.rejects(outside.getDLPPermissionInfo(), { code: 19100006 });
  await assert.rejects(outside.setRetentionState(['a']), { code: 19100006 });
  await assert.rejects(inside.getRetentionSandboxList(), { code: 19100007 });
  await assert.rejects(inside.getDLPFileAccessRecords(), { code: 19100007 });
  await assert.rejects(inside.cleanSandboxAppConfig(), { code: 19100007 });
  assert.throws(() => inside.on('openDLPFile', () => undefined), { code: 19100007 });

  await inside.setSandboxAppConfig('before reading');
  sandbox.machine.service(OpenFiles).open(sandbox.confinement.links[0].uri, 0);
  await assert.rejects(inside.setSandboxAppConfig('after reading'), { code: 19100007 });
  assert.equal(await outside.getSandboxAppConfig(), 'before reading');
});

test('a sandbox has its own data, fewer permissions, and cannot start other apps', async (t) => {
  const { host, sandbox } = await withSandbox(t, 'Read only');
  const editing = await sandboxFor(host, 'Edit');
  const filesOf = (machine: Machine) => machine.service(Sandbox).hostPath(machine.service(Sandbox).filesDir);
  const machines = [host, sandbox.machine, editing.machine];
  assert.equal(new Set(machines.map(filesOf)).size, 3);
  const granted = (name: string) =>
    machines.map((one) => one.service(Permissions).isGranted(`ohos.permission.${name}`));
  host.device.imageGrants = ['ohos.permission.INTERNET', 'ohos.permission.DISTRIBUTED_DATASYNC'];
  assert.deepEqual(granted('INTERNET'), [true, false, false]);
  assert.deepEqual(granted('DISTRIBUTED_DATASYNC'), [true, false, false]);
  assert.deepEqual(granted('PRINT'), [true, false, true]);
  const gallery = { bundleName: 'com.ohos.photos', abilityName: 'com.ohos.photos.MainAbility' };
  await assert.rejects(startAbility(editing.machine, gallery), { code: 16000005 });
  await assert.rejects(editing.machine.service(Pickers).selectDocuments(), { code: 16000005 });
});

test('a sandbox is deleted when it closes unless it is retained, and cancelling one file cancels all', async (t) => {
  const { host, sandbox, inside, outside } = await withSandbox(t, 'Edit');
  const [other, passing] = [await sandboxFor(host, 'Full control'), await sandboxFor(host, 'Read only')];
  await inside.setRetentionState(['a']);
  await dlpOf(other.machine).setRetentionState(['b']);
  await host.service(SandboxInstances).closeAll();
  const installed = () => [sandbox, other, passing].map(({ machine }) => existsSync(machine.dataDir));
  assert.deepEqual(installed(), [true, true, false]);
  await outside.cancelRetentionState(['a']);
  assert.deepEqual(await outside.getRetentionSandboxList(), []);
  assert.deepEqual(installed(), [false, false, false]);
});

test('access records are handed over once, and the event has a bigint of seconds', async (t) => {
  const host = await bareMachine(t);
  const dlp = dlpOf(host);
  const events: dlpPermission.AccessedDLPFileInfo[] = [];
  dlp.on('openDLPFile', (event) => events.push(event));
  host.service(DlpService).noteVisit('a');
  const [record] = await dlp.getDLPFileAccessRecords();
  assert.deepEqual(await dlp.getDLPFileAccessRecords(), []);
  await until('the event', () => events.length);
  assert.deepEqual(events, [{ uri: 'a', lastOpenTime: BigInt(Math.floor(record.lastOpenTime / 1000)) }]);
  assert.equal(dlp.getOriginalFileName('plain.pdf'), 'plain');
});

test("the manager gives one result whatever happens, and cannot read the app's folders", async (t) => {
  const host = await bareMachine(t);
  const dlp = dlpOf(host);
  const ask = (uri: string) => dlp.startDLPManagerForResult(context, { uri, parameters: { displayName: 'a.pdf' } });
  assert.throws(() => dlp.startDLPManagerForResult(context, {}), { code: 19100016 });
  assert.throws(() => dlp.startDLPManagerForResult(context, { uri: 'a' }), { code: 19100017 });
  const files = host.service(UserFiles);
  const own = `${host.service(Sandbox).filesDir}/a.pdf`;
  writeFileSync(host.service(Sandbox).hostPath(own), 'text');
  host.dialogs.automatic.set('dlp-alert', 'OK').set('dlp-protect', 'Edit');
  const failed = await ask(host.service(Sandbox).uriOf(own));
  assert.deepEqual(files.list(), []);
  const uri = files.grantDocument(files.create('a.pdf'), true);
  assert.deepEqual(await ask(uri), failed);
  assert.match(readFileSync(userFile(host, 'a.pdf.dlp'), 'utf8'), /Not a DLP file, and it protects nothing/);
  host.dialogs.automatic.set('dlp-protect', 'Cancel');
  assert.deepEqual(await ask(uri), failed);
  assert.equal(files.list().length, 2);
});

test('a protected file does not open without the right to write it', async (t) => {
  const host = await bareMachine(t);
  const uri = host.service(UserFiles).grantDocument(protectedFile(host, 'a.docx.dlp', 'Edit'), true);
  const { bundleName } = (host.service(AppAbility).context as { abilityInfo: { bundleName: string } }).abilityInfo;
  const want = { bundleName, abilityName: 'EntryAbility', action: 'ohos.want.action.viewData', uri };
  await startAbility(host, { ...want, flags: 1 });
  assert.equal(host.service(SandboxInstances).running.length, 0);
  await startAbility(host, { ...want, flags: 3 });
  await until('the sandbox', () => host.service(SandboxInstances).front.peek());
});

test("saving in a sandbox gives a link, and only under the name in the source's URI", async (t) => {
  const { host, sandbox } = await withSandbox(t, 'Edit', 'a b.docx.dlp');
  host.dialogs.automatic.set('save-file', 'Save');
  const save = (name: string) => sandbox.machine.service(Pickers).save({ newFileNames: [name] });
  assert.deepEqual(await save('a b.docx.dlp'), []);
  assert.match((await save('a%20b.docx.dlp'))[0], /\/mnt\/data\/fuse\/.*\.dlp\.link\.docx$/);
});
