import assert from 'node:assert/strict';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test, type TestContext } from 'node:test';
import { sweep } from '../../../tools/faults/sweep';
import type { Fault } from '../../core/PlatformCalls';
import { Sandbox } from '../../kits';
import type { BootOptions } from '../../Simulator';
import { type Nginx, PASSWORD, startNginx, USER } from './nginx';
import { beside, board, look, offered, reading } from './peers';
import { copyOf, filesUnder, noisyPhoto, openRig, type Rig, trusting, withRig } from './rig';

const IO_ERROR = 13900005;
/** A kill at any other call leaves what a kill at the next of these would. */
const WRITES =
  /^(fileIo\.(open|write|copyFile|fsync|rename|unlink|mkdir|rmdir)|http\.|asset\.add|.*\.flush|securityLabel)/;

interface Story {
  options: BootOptions;
  act(rig: Rig): Promise<unknown>;
  /** Checks what a failed call has left, and then that the user can still get the thing done. */
  afterFailure(rig: Rig, outcome: unknown): Promise<unknown>;
  afterKill?(rig: Rig): Promise<unknown>;
  /** Undoes what the story did outside the device. */
  reset?(): void;
}

/** Plays the story once for each of its platform calls with that call failing, and once for each write with a kill. */
async function atEachCall(t: TestContext, story: Story) {
  const fresh = () => {
    story.reset?.();
    return { ...story.options, dataDir: copyOf(story.options.dataDir!) };
  };
  const names = await withRig(fresh(), async (rig) => {
    await rig.packed();
    const first = rig.machine.calls.recent.length;
    await story.act(rig);
    return rig.machine.calls.recent.slice(first).map(({ name }) => name);
  });
  const strike = async (rig: Rig, index: number, fault: Fault) => {
    const nth = names.slice(0, index + 1).filter((name) => name === names[index]).length;
    await rig.packed();
    let struck = false;
    rig.machine.calls.plan(names[index], (each) => (each === nth && (struck = true) ? fault : undefined));
    return () => struck;
  };
  let kills = 0;
  const chosen = sweep(names.entries());
  for (const [index, name] of chosen) {
    const blame = (what: string) => (cause: Error) =>
      Promise.reject(new Error(`With ${what} at call ${index}, ${name}: ${cause.message}`, { cause }));
    const failing = async (rig: Rig) => {
      const struck = await strike(rig, index, { code: IO_ERROR });
      const outcome = await story.act(rig);
      assert.ok(struck(), 'the call is reached');
      await story.afterFailure(rig, outcome);
    };
    await withRig(fresh(), failing, Number(name === 'fileIo.close')).catch(blame('a failure'));
    if (story.afterKill && WRITES.test(name) && !name.endsWith('Sync')) {
      const options = fresh();
      const rig = await openRig(options);
      const struck = await strike(rig, index, { until: new Promise(() => {}) });
      story.act(rig).catch(() => {});
      await rig.ui.until(name, struck).finally(() => rig.simulator.kill());
      await withRig(options, story.afterKill).catch(blame('a kill'));
      kills++;
    }
  }
  t.diagnostic(`${chosen.length} failures, ${kills} kills`);
}

let nginx: Nginx;
let seed: { dataDir: string; id: string; pdf: Buffer };

before(async () => {
  nginx = await startNginx();
  seed = await withRig({}, async (rig) => {
    const { id } = await rig.documentOf('Lease', await noisyPhoto());
    return { dataDir: rig.machine.dataDir, id, pdf: await rig.pdfOf(id) };
  });
});
after(() => nginx.stop());

test('an upload survives a failure of each call and a kill at each write', async (t) => {
  const folder = nginx.folder();
  const options = { prepare: trusting(nginx), dataDir: copyOf(seed.dataDir) };
  await withRig(options, (rig) => rig.signIn(folder.address));
  const isThereOnce = (rig: Rig) => {
    assert.equal(rig.queue.list.of(seed.id).state, 'done');
    assert.deepEqual([folder.names(), folder.read('Lease.pdf')], [['Lease.pdf'], seed.pdf]);
    const sandbox = rig.machine.service(Sandbox);
    assert.deepEqual(filesUnder(sandbox.hostPath(sandbox.cacheDir)), []);
  };
  await atEachCall(t, {
    options,
    reset: () => folder.names().forEach((name) => rmSync(join(folder.dir, name))),
    act: (rig) => rig.upload(seed.id),
    async afterFailure(rig, { state }) {
      assert.match(state, /done|failed/);
      assert.ok(state === 'failed' || folder.read('Lease.pdf').equals(seed.pdf));
      await rig.upload(seed.id);
      isThereOnce(rig);
    },
    async afterKill(rig) {
      const wasNoted = readdirSync(rig.filesDir).includes('uploads.json');
      assert.ok(wasNoted || folder.names().length === 0, 'nothing is sent before it is noted');
      rig.transfers.follow('camera');
      await (wasNoted ? rig.idle() : rig.upload(seed.id));
      isThereOnce(rig);
    },
  });
});

test('setting up a server survives a failure of each call and a kill at each write', async (t) => {
  const { address } = nginx.folder();
  const act = async (rig: Rig) =>
    (await rig.account.save({ address, user: USER, allowPlainHttp: false }, PASSWORD)) ?? (await rig.test());
  await atEachCall(t, {
    options: { prepare: trusting(nginx), dataDir: seed.dataDir },
    act,
    async afterFailure(rig, outcome) {
      assert.match(String(outcome), /^(notSaved|failed|probeLeft)$/);
      assert.equal(await act(rig), 'writable');
    },
    afterKill: async (rig) => assert.match(await rig.test(), /^(noServer|writable)$/),
  });
});

test('sending survives a failure of each call and a kill at each write', async (t) => {
  const act = (rig: Rig) => rig.transfers.share(rig.library.document(seed.id), 's1');
  const isAllOrNothing = (rig: Rig) => {
    const isOffered = rig.transfers.outbox.offerOf(seed.id) !== undefined;
    assert.equal(offered(rig).length, isOffered ? 5 : 0);
    return isOffered;
  };
  await atEachCall(t, {
    options: { prepare: beside(), dataDir: seed.dataDir },
    act,
    async afterFailure(rig) {
      const hasFailed = rig.notices.current === 'sharingFailed';
      assert.ok(isAllOrNothing(rig) ? !hasFailed : hasFailed || !rig.transfers.nearby.permission.granted);
      await act(rig);
      assert.ok(isAllOrNothing(rig));
    },
    async afterKill(rig) {
      rig.transfers.follow('camera');
      await rig.packed();
      isAllOrNothing(rig);
    },
  });
});

test('receiving survives a failure of each call and a kill at each write', async (t) => {
  const sender = copyOf(seed.dataDir);
  await withRig({ prepare: beside(), dataDir: sender }, (rig) =>
    rig.transfers.share(rig.library.document(seed.id), 's3'),
  );
  const arrivesOnce = async (rig: Rig) => {
    rig.transfers.follow(undefined);
    assert.deepEqual([await look(rig), rig.library.ids.length], [undefined, 1]);
    assert.deepEqual(await rig.pdfOf(rig.library.ids[0]), seed.pdf);
    assert.deepEqual(readdirSync(rig.filesDir).sort(), ['documents', 'parcels.json']);
  };
  await atEachCall(t, {
    options: { prepare: reading(sender), dataDir: await withRig({}, async ({ machine }) => machine.dataDir) },
    act: look,
    afterFailure: arrivesOnce,
    afterKill: arrivesOnce,
  });
});

test('searching, pairing and unpairing survive a failure of each call', async (t) => {
  const peer = board({ cameraDelayMs: Infinity });
  const act = async ({ transfers: { nearby }, ui }: Rig) => {
    const around = nearby.neighbourhood;
    const unless = async (what: string, look: () => unknown) =>
      (await ui.until(what, () => around.problem ?? look())) === around.problem;
    await nearby.search();
    if (!nearby.permission.granted || (await unless('a device', () => around.found[0] ?? around.paired[0]))) {
      return 'told';
    }
    around.found.forEach((found) => nearby.pair(found));
    if (await unless('pairing', () => around.paired[0])) {
      return 'told';
    }
    around.unpair(around.paired[0]);
    return (await unless('unpairing', () => around.paired.length === 0)) ? 'told' : 'done';
  };
  await atEachCall(t, {
    options: {
      dataDir: seed.dataDir,
      prepare(machine) {
        beside(peer)(machine);
        machine.dialogs.automatic.set('pair-consent', 'Trust').set('pair-pin', 'Type it');
      },
    },
    reset: () => (peer.trusted.value = false),
    act,
    afterFailure: async (rig) => assert.deepEqual([await act(rig), peer.trusted.peek()], ['done', false]),
  });
});
