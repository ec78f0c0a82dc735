import assert from 'node:assert/strict';
import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { Log, Sandbox } from '../../kits';
import { Network } from '../../kits/network/Network';
import { LOOPBACK, type Nginx, PASSWORD, startLine, startNginx, USER } from './nginx';
import { filesUnder, noisyPhoto, openRig, type Rig, trusting, withRig } from './rig';

let nginx: Nginx;
let photo: string;

before(async () => ([nginx, photo] = await Promise.all([startNginx(), noisyPhoto()])));
after(() => nginx.stop());

const onDevice = (use: (rig: Rig) => Promise<unknown>, dataDir?: string) =>
  withRig({ prepare: trusting(nginx), dataDir }, use);

test('names with spaces, #, % and Chinese arrive intact, and each file is the exported PDF byte for byte', () =>
  onDevice(async (rig) => {
    const folder = nginx.folder('dav', '我的 100% scans');
    await rig.signIn(folder.address);
    assert.equal(await rig.test(), 'writable');
    const titles = ['Tax return 2024', '#1 of 100%', '%41%2F..', '发票（三月）', "a+b&c=d;e'f 📄"];
    const names = ['Tax return 2024', '#1 of 100%', '%41%2F', '发票（三月）', "a+b&c=d;e'f 📄", 'up-..-x-y-'];
    for (const [index, title] of [...titles, '../up/../x?y\\'].entries()) {
      const { id } = await rig.documentOf(title, photo);
      assert.equal((await rig.upload(id)).state, 'done');
      assert.deepEqual(folder.read(`${names[index]}.pdf`), await rig.pdfOf(id));
    }
    assert.equal(folder.names().length, names.length);
  }));

test('a different file of the same name is never overwritten, and the same one is not stored twice', () =>
  onDevice(async (rig) => {
    const folder = nginx.folder();
    await rig.signIn(folder.address);
    const document = await rig.documentOf('Lease', photo);
    const pdf = await rig.pdfOf(document.id);
    const sameSize = Buffer.concat([pdf.subarray(0, -1), Buffer.from('!')]);
    const theirs = { Lease: sameSize, 'Lease (2)': pdf.subarray(0, 100), 'Lease (3)': Buffer.alloc(0) };
    Object.entries(theirs).forEach(([name, bytes]) => writeFileSync(join(folder.dir, `${name}.pdf`), bytes));
    await rig.upload(document.id);
    await rig.upload(document.id);
    await document.turnPage(document.pages[0].id);
    await rig.upload(document.id);
    const expected = { ...theirs, 'Lease (4)': pdf, 'Lease (5)': await rig.pdfOf(document.id) };
    assert.deepEqual(
      Object.fromEntries(folder.names().map((name) => [name.slice(0, -4), folder.read(name)])),
      expected,
    );
  }));

for (const keepsPart of [false, true]) {
  const server = keepsPart ? 'a server that keeps the part' : 'nginx';
  test(`after a kill in the middle of its body, a PDF on ${server} is whole and there once`, async (t) => {
    const folder = nginx.folder();
    const line = await startLine(nginx.port, 20_000);
    t.after(() => line.close());
    const first = await openRig({ prepare: trusting(nginx) });
    await first.signIn(`https://${LOOPBACK}:${line.port}${folder.path}`);
    const { id } = await first.documentOf('Deed', await noisyPhoto(400));
    const pdf = await first.pdfOf(id);
    assert.ok(pdf.length > 2 * line.mostBytes);
    first.transfers.follow('camera');
    first.queue.add(id);
    await first.ui.until('a part of the body', () => line.stalls);
    await first.simulator.kill();
    await first.ui.until('the broken request', () => folder.requests().some(({ method }) => method === 'PUT'));
    assert.deepEqual(folder.names(), []);
    if (keepsPart) {
      writeFileSync(join(folder.dir, 'Deed.pdf'), pdf.subarray(0, 7000));
    }

    line.mostBytes = Infinity;
    await onDevice(async (rig) => {
      rig.transfers.follow('camera');
      await rig.idle();
      assert.equal(rig.queue.list.of(id).state, 'done');
    }, first.machine.dataDir);
    assert.deepEqual([folder.names(), folder.read('Deed.pdf')], [['Deed.pdf'], pdf]);
  });
}

test('offline, the queue backs off, keeps its order, and goes on by itself', () =>
  onDevice(async (rig) => {
    const folder = nginx.folder();
    const { online } = rig.machine.service(Network);
    await rig.signIn(folder.address);
    const ids = [(await rig.documentOf('B', photo)).id, (await rig.documentOf('A', photo)).id];
    online.value = false;
    rig.transfers.follow('camera');
    ids.forEach((id) => rig.queue.add(id));
    await rig.idle();
    for (const pause of [5000, 15_000, 60_000, 300_000, 300_000, 300_000]) {
      const tries = rig.machine.calls.count('http.HEAD');
      await rig.machine.clock.skip(pause / 2);
      assert.deepEqual([rig.machine.calls.count('http.HEAD'), rig.queue.delay], [tries, 'offline']);
      await rig.machine.clock.skip(pause / 2);
      await rig.idle();
      assert.equal(rig.machine.calls.count('http.HEAD'), tries + 1);
    }
    online.value = true;
    rig.transfers.follow(undefined);
    await rig.machine.clock.skip(600_000);
    assert.deepEqual(folder.requests(), [], 'nothing begins in the background');
    online.value = false;
    rig.transfers.follow('camera');
    await rig.idle();
    online.value = true;
    await rig.machine.clock.skip(5000);
    await rig.idle();
    const written = folder.requests().filter(({ method }) => method === 'PUT');
    assert.deepEqual(
      written.map(({ path }) => path.slice(-5)),
      ['B.pdf', 'A.pdf'],
    );
  }));

test('a server in trouble is tried five times, and then left alone', () =>
  onDevice(async (rig) => {
    await rig.signIn(nginx.folder('503').address);
    const { id } = await rig.documentOf('Lease', photo);
    await rig.upload(id);
    for (const pause of [5000, 15_000, 60_000, 300_000, 3_600_000]) {
      await rig.machine.clock.skip(pause);
      await rig.idle();
    }
    const { state, problem } = rig.queue.list.of(id);
    assert.deepEqual([state, problem, rig.machine.calls.count('http.PUT')], ['failed', 'serverError', 5]);
  }));

test('a redirect is refused, and takes no credentials to another origin', () =>
  onDevice(async (rig) => {
    const { id } = await rig.documentOf('Lease', photo);
    const before = nginx.requests().length;
    for (const behaviour of ['moved', 'moves-writes', 'downgraded']) {
      await rig.signIn(nginx.folder(behaviour).address);
      const outcomes = [await rig.test(), (await rig.upload(id)).problem];
      const problem = behaviour === 'moves-writes' ? 'notStored' : 'redirected';
      assert.deepEqual(outcomes, [problem, problem], behaviour);
    }
    const requests = nginx.requests().slice(before);
    const elsewhere = requests.filter(({ port }) => port !== nginx.port);
    assert.deepEqual(new Set(elsewhere.map(({ port }) => port)), new Set([nginx.otherPort, nginx.plainPort]));
    assert.deepEqual(new Set(elsewhere.map(({ authorization }) => authorization)), new Set(['']));
  }));

test('a server that says yes to anything, or to nothing, is not taken for a folder', () =>
  onDevice(async (rig) => {
    const results = [];
    for (const behaviour of ['portal', '200', '204', 'web-site', 'no-delete']) {
      await rig.signIn(nginx.folder(behaviour).address);
      results.push(await rig.test());
    }
    assert.deepEqual(results, ['notWebDav', 'notWebDav', 'notStored', 'notWebDav', 'probeLeft']);
  }));

test('the password is only in Asset Store, is for one server and user, and can be forgotten', () =>
  onDevice(async (rig) => {
    const { account, machine } = rig;
    const folder = nginx.folder();
    await rig.signIn(folder.address);
    const { id } = await rig.documentOf('Lease', photo);
    await rig.upload(id);
    machine.calls.fail('http.HEAD', 2300999, 1);
    assert.equal((await rig.upload(id)).problem, 'failed');

    const log = machine.service(Log).lines.map(({ text }) => text);
    const places = [Buffer.from(log.join('\n')), ...filesUnder(machine.dataDir).map((file) => readFileSync(file))];
    const forms = [PASSWORD, encodeURIComponent(PASSWORD), Buffer.from(`${USER}:${PASSWORD}`).toString('base64')];
    assert.equal(folder.requests()[0].authorization, `Basic ${forms[2]}`);
    assert.ok(!places.some((bytes) => forms.some((form) => bytes.includes(form))));
    assert.ok(!log.some((line) => line.includes('Lease') || line.includes(USER)));

    const keep = (address: string, user = USER) => account.save({ address, user, allowPlainHttp: true }, '');
    assert.equal(await keep(`https://${LOOPBACK}:${nginx.otherPort}/`), 'noPassword');
    assert.equal(await keep(`http://${LOOPBACK}:${nginx.port}/`), 'noPassword');
    assert.equal(await keep(folder.address, 'other'), 'noPassword');
    assert.equal(await keep(nginx.folder().address), undefined);
    assert.equal(await account.forget(), true);
    assert.equal(await keep(folder.address), 'noPassword');
  }));

test('the limits: a user name, a password, 200 files of one name and a PDF of 100 MB', () =>
  onDevice(async (rig) => {
    const folder = nginx.folder();
    const save = (user: string, password: string) =>
      rig.account.save({ address: folder.address, user, allowPlainHttp: false }, password);
    assert.equal(await save('名'.repeat(256), 'é'.repeat(512)), undefined);
    assert.equal(await save('u'.repeat(257), 'p'), 'badUser');
    assert.equal(await save('u', `${'é'.repeat(512)}p`), 'longPassword');

    await rig.signIn(folder.address);
    const document = await rig.documentOf('Full', photo);
    for (let nth = 1; nth <= 200; nth++) {
      writeFileSync(join(folder.dir, nth === 1 ? 'Full.pdf' : `Full (${nth}).pdf`), 'theirs');
    }
    assert.equal((await rig.upload(document.id)).problem, 'namesTaken');

    await document.rename('Large');
    const sandbox = rig.machine.service(Sandbox);
    const path = `${sandbox.cacheDir}/upload/document.pdf`;
    rig.machine.calls.plan('fileIo.open', () => {
      if (rig.machine.calls.recent.at(-1)?.detail === path) {
        truncateSync(sandbox.hostPath(path), 100_000_001);
      }
      return undefined;
    });
    assert.equal((await rig.upload(document.id)).problem, 'tooLarge');
    assert.deepEqual([folder.names().length, filesUnder(sandbox.hostPath(sandbox.cacheDir))], [200, []]);
  }));
