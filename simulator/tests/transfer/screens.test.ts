import assert from 'node:assert/strict';
import { readFileSync, rmdirSync } from 'node:fs';
import { after, before, test } from 'node:test';
import { Clerk } from '../../cli/Clerk';
import type { Operator } from '../../cli/Operator';
import { Sandbox } from '../../kits';
import { Network } from '../../kits/network/Network';
import { small, withApp } from '../app/harness';
import { usabilityProblems } from '../app/usability';
import { LOOPBACK, type Nginx, PASSWORD, startLine, startNginx, USER } from './nginx';
import { reading } from './peers';
import { copyOf, filesUnder, noisyPhoto, trusting, withRig } from './rig';

let nginx: Nginx;
let seed: { dataDir: string; id: string };

before(async () => {
  nginx = await startNginx();
  seed = await withRig({}, async (rig) => {
    const { id } = await rig.documentOf('租约 #1', await noisyPhoto());
    return { dataDir: rig.machine.dataDir, id };
  });
});
after(() => nginx.stop());

const withDocument = (use: (app: Operator) => Promise<unknown>, device = 'phone') =>
  withApp({ device: small(device), dataDir: copyOf(seed.dataDir), prepare: trusting(nginx) }, use);

async function tap({ ui }: Operator, ...ids: string[]) {
  for (const id of ids) {
    await ui.tap(id);
  }
}

async function fromMenu(app: Operator, action: string) {
  await new Clerk(app).openLibrary();
  await tap(app, `document-${seed.id}`, 'more', action);
}

async function saveServer({ ui }: Operator, address: string, password = PASSWORD) {
  await ui.type('server-address', address);
  await ui.type('server-user', USER);
  await ui.type('server-password', password);
  await ui.tap('save-server');
}

test('sets up a server, uploads by hand, and shows the state in the library', () =>
  withDocument(async (app) => {
    const { ui } = app;
    const folder = nginx.folder();
    await fromMenu(app, 'upload-document');
    await ui.tap('server');
    await saveServer(app, folder.address);
    await ui.waitFor('test-writable');
    assert.deepEqual(folder.names(), []);
    app.machine.service(Network).online.value = false;
    await tap(app, 'back', 'back', 'more', 'upload-document');
    await ui.waitFor('upload-why-offline');
    await tap(app, 'back', 'back');
    assert.ok(ui.texts(`document-${seed.id}`).includes('Waiting to upload'));
    app.machine.service(Network).online.value = true;
    await app.machine.clock.skip(5000);
    await ui.waitFor('upload-done');

    await ui.tap(`document-${seed.id}`);
    assert.equal((await ui.waitFor('upload-name')).text, 'On the server as 租约 #1.pdf');
    assert.deepEqual(folder.read('租约 #1.pdf'), readFileSync(await new Clerk(app).savePdf()));
    await tap(app, 'more', 'filter-all');
    await ui.tap(ui.nodes().find(({ id }) => id?.endsWith('-grey'))!.id!);
    await ui.waitFor('upload-outdated');
  }));

test('401, 403, 404, 409, 413, 507, a timeout and a bad certificate each have their own message', (t) =>
  withDocument(async (app) => {
    const { ui, machine } = app;
    const missing = nginx.folder();
    rmdirSync(missing.dir);
    const silent = await startLine(nginx.port, 0);
    t.after(() => silent.close());
    const cases = [
      ['signIn', /401/, nginx.folder().address, 'wrong'],
      ['forbidden', /403/, nginx.folder('forbidden').address],
      ['notFound', /404/, missing.address],
      ['conflict', /409/, nginx.folder('409').address],
      ['tooLargeForServer', /413/, nginx.folder('small').address],
      ['serverFull', /507/, nginx.folder('507').address],
      ['timeout', /too long/, `https://${LOOPBACK}:${silent.port}/`],
      ['certificate', /certificate/, nginx.folder().address],
    ] as const;
    const shown = async (id: string, problem: string) => {
      if (problem === 'timeout') {
        await ui.until('the silent server to be called', () => silent.stalls);
        silent.stalls = 0;
        await machine.clock.skip(31_000);
      }
      return (await ui.waitFor(id)).text!;
    };
    await fromMenu(app, 'send-document');
    for (const [problem, words, address, password] of cases) {
      machine.service(Network).userCertificates.splice(problem === 'certificate' ? 0 : 1);
      await ui.tap('server');
      await saveServer(app, address, password);
      assert.match(await shown(`test-${problem}`, problem), words);
      await tap(app, 'back', 'upload');
      assert.match(await shown(`upload-why-${problem}`, problem), words);
      if (problem === 'timeout') {
        await ui.tap('cancel-upload');
      }
    }
  }));

test('field case 22: a server that reads and refuses to write gives a sign-in error, once', () =>
  withDocument(async (app) => {
    const { ui, machine } = app;
    const folder = nginx.folder('read-only');
    await fromMenu(app, 'send-document');
    await ui.tap('server');
    await saveServer(app, folder.address);
    await ui.waitFor('test-signIn');
    await tap(app, 'back', 'upload');
    await ui.waitFor('upload-why-signIn');
    await tap(app, 'back', 'back');
    assert.ok(ui.texts(`document-${seed.id}`).includes('Not uploaded'));
    await machine.clock.skip(24 * 3600_000);
    const puts = folder.requests().filter(({ method }) => method === 'PUT');
    assert.deepEqual([puts.map(({ status }) => status), machine.calls.count('http.PUT')], [[401, 401], 2]);

    const mended = nginx.folder();
    await tap(app, `document-${seed.id}`, 'more', 'send-document', 'server');
    await saveServer(app, mended.address, '');
    await ui.waitFor('test-writable');
    await ui.tap('back');
    await ui.waitFor('upload-done');
    assert.deepEqual(mended.names(), ['租约 #1.pdf']);
  }));

test('plain HTTP needs a switch, for each server, and a scan is uploaded only if that was asked for', () =>
  withDocument(async (app) => {
    const { ui, machine } = app;
    const folder = nginx.folder();
    const scan = async () => {
      await ui.tap('mode-scan');
      await app.ready();
      await tap(app, 'shutter', 'scanned');
      await ui.waitFor('export');
    };
    await tap(app, 'settings', 'server');
    await saveServer(app, `http://${LOOPBACK}:${nginx.plainPort}${folder.path}`);
    await ui.waitFor('server-plainHttp');
    await ui.tap('allow-http');
    await saveServer(app, `http://${LOOPBACK}:${nginx.otherPort}/`);
    await ui.waitFor('server-plainHttp');
    assert.equal(machine.calls.count('http.HEAD'), 0);
    await ui.type('server-address', `http://${LOOPBACK}:${nginx.plainPort}${folder.path}`);
    await tap(app, 'allow-http', 'save-server');
    await ui.waitFor('test-writable');
    await tap(app, 'back', 'back');

    await scan();
    await tap(app, 'back', 'back', 'settings', 'server', 'upload-automatically', 'back', 'back');
    await scan();
    await ui.waitFor('upload-done');
    assert.deepEqual(folder.names().map(folder.read), [readFileSync(await new Clerk(app).savePdf())]);
  }));

test('a document that is deleted while its PDF is made is not uploaded, and leaves no copy', () =>
  withDocument(async (app) => {
    const { ui, machine } = app;
    const folder = nginx.folder();
    await fromMenu(app, 'send-document');
    await ui.tap('server');
    await saveServer(app, folder.address);
    await ui.waitFor('test-writable');
    const [, afterExport] = [machine.calls.hold('http.HEAD').release(), machine.calls.hold('http.HEAD')];
    await tap(app, 'back', 'upload');
    await afterExport.reached;
    await tap(app, 'back', 'more', 'delete-document');
    await ui.waitFor('no-documents');
    afterExport.release();
    await ui.until('the try to end', () => app.logged('uploading failed').length);
    const sandbox = machine.service(Sandbox);
    assert.deepEqual([folder.names(), filesUnder(sandbox.hostPath(sandbox.cacheDir))], [[], []]);
  }));

test('a phone sends to a board, which says why it cannot open the document until the label is lowered', () =>
  withDocument(async (phone) => {
    await fromMenu(phone, 'send-document');
    await phone.ui.tap('share');
    await phone.ui.waitFor('offered-s3');
    await withApp({ device: small('dayu200'), prepare: reading(phone.machine.dataDir) }, async (board) => {
      await new Clerk(board).openLibrary();
      await board.ui.waitFor('inbox-locked');
      assert.ok(phone.ui.find('lowering-advice'));
      await phone.ui.tap('share-lower');
      await phone.ui.waitFor('offered-s1');
      await board.machine.clock.skip(3000);
      await board.ui.until('the document', () => board.ui.texts('documents').includes('租约 #1'));
      await board.ui.waitForGone('inbox-locked');
    });
  }));

for (const device of ['phone', 'dayu200']) {
  test(`the send and server screens are usable on ${device} in both languages`, () =>
    withDocument(async (app) => {
      const inBothLanguages = async () => {
        for (const language of ['zh-CN', 'en-US']) {
          app.machine.world.language.value = language;
          await app.ui.settle();
          assert.deepEqual(usabilityProblems(app), []);
        }
      };
      await fromMenu(app, 'send-document');
      await inBothLanguages();
      await app.ui.tap('server');
      await saveServer(app, nginx.folder('forbidden').address);
      await app.ui.waitFor('test-forbidden');
      await inBothLanguages();
      await tap(app, 'back', 'upload');
      await app.ui.waitFor('upload-failed');
      for (const id of ['back', 'back', `document-${seed.id}`, 'more', 'send-document']) {
        await inBothLanguages();
        await app.ui.tap(id);
      }
    }, device));
}
