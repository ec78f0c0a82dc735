import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { fixture } from '../../../tools/tests/fixture';
import { Sandbox } from '../../kits';
import { UserFiles } from '../../kits/files/UserFiles';
import { Network } from '../../kits/network/Network';
import { contextMembers } from '../../runtime/abilityContext';
import { AppProcess } from '../../runtime/AppProcess';
import { type BootOptions, Simulator } from '../../Simulator';
import { NO_SCENE } from '../kits/bareMachine';
import { type Nginx, PASSWORD, USER } from './nginx';

const FILES = [
  'entryability/TransferWiring',
  'platform/Store',
  'platform/Notices',
  'upload/ConnectionTest',
  ...['Library', 'PageCleaner', 'Job', 'Importer', 'Exporter'].map((name) => `documents/${name}`),
].map((name) => `entry/src/main/ets/${name}.ets`);

/** A JPEG of noise, which is the same for a seed and does not compress. */
export async function noisyPhoto(side = 64, seed = 1) {
  let state = seed;
  const noise = Buffer.alloc(side * side * 3).map(
    () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) >>> 24,
  );
  const file = join(fixture({}), 'photo.jpg');
  await sharp(noise, { raw: { width: side, height: side, channels: 3 } }).toFile(file);
  return file;
}

export function copyOf(dataDir: string) {
  const copy = fixture({});
  cpSync(dataDir, copy, { recursive: true });
  return copy;
}

export function filesUnder(dir: string) {
  const entries = readdirSync(dir, { recursive: true, withFileTypes: true });
  return entries.filter((entry) => entry.isFile()).map((entry) => join(entry.path, entry.name));
}

/** The app's transfers, wired as the app wires them, on a device with no screens and no camera. */
export async function openRig(options: BootOptions = {}) {
  const simulator = await Simulator.install({ scene: NO_SCENE, ...options });
  const { machine, ui } = simulator;
  const app = Object.assign({}, ...FILES.map(await machine.service(AppProcess).load(FILES)));
  const sandbox = machine.service(Sandbox);
  const context = contextMembers(machine);
  const [library, cleaner, notices] = [new app.Library(sandbox.filesDir), new app.PageCleaner(), new app.Notices()];
  const needs = { store: new app.Store(context), notices, viewfinder: { cameras: [] }, library, cleaner };
  const transfers = app.wireTransfers(context, needs);
  const { account, queue } = transfers;
  await library.open();
  const idle = () => ui.until('the queue to rest', () => !queue.running);
  return {
    simulator,
    machine,
    ui,
    library,
    notices,
    transfers,
    account,
    queue,
    idle,
    /** Waits for whatever the outbox has been asked to do. */
    packed: () => transfers.outbox.changes.run(async () => {}),
    filesDir: sandbox.hostPath(sandbox.filesDir),
    test: () => app.testConnection(account),
    async signIn(address: string, password = PASSWORD) {
      assert.equal(await account.save({ address, user: USER, allowPlainHttp: false }, password), undefined);
    },
    async documentOf(title: string, ...photos: string[]) {
      const document = await library.create(title);
      const uris = photos.map((file) => machine.service(UserFiles).grantDocument(file, false));
      assert.deepEqual(await app.importPages(document, uris, cleaner, new app.Job()), []);
      return document;
    },
    async pdfOf(id: string) {
      const path = `${sandbox.tempDir}/export.pdf`;
      await app.exportPdf(library.document(id), path, cleaner);
      return readFileSync(sandbox.hostPath(path));
    },
    /** Resolves with the document's entry, once the queue has finished or paused. */
    async upload(id: string) {
      transfers.follow('camera');
      queue.add(id);
      await idle();
      return queue.list.of(id);
    },
  };
}

export type Rig = Awaited<ReturnType<typeof openRig>>;

/** Fails on any violation, and on more leaks than `unclosable`. */
export async function withRig<T>(options: BootOptions, use: (rig: Rig) => Promise<T>, unclosable = 0) {
  const rig = await openRig(options);
  try {
    const result = await use(rig);
    await rig.transfers.close();
    await rig.ui.until('the app to let go', () => rig.machine.ledger.holdings().length <= unclosable);
    assert.deepEqual(rig.simulator.violations, []);
    return result;
  } finally {
    await rig.simulator.kill();
  }
}

/** For `prepare`: the user has installed the server's certificate. */
export function trusting(nginx: Nginx): NonNullable<BootOptions['prepare']> {
  return (machine) => machine.service(Network).userCertificates.push(nginx.certificate);
}
