import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { takeWithLook } from '../../cli/looks';
import type { Operator } from '../../cli/Operator';
import { Permissions } from '../../kits';
import { DeviceManagers } from '../../kits/nearby/distributedServiceKit';
import { DATASYNC, Peers } from '../../kits/nearby/Peers';
import { openScene } from '../../scenes/openScene';
import { keptFiles, runsOn, skipUntil, small, withApp } from '../app/harness';
import { played } from '../app/media';
import { colourAt, corners, decoded, quadrants, UPRIGHT } from '../app/pictures';
import { usabilityProblems } from '../app/usability';
import { answer, beside, board, openNearby, remoteId } from './peers';
import { filesUnder } from './rig';

const device = small('dayu200');

async function useRemote(app: Operator) {
  const id = await remoteId(app);
  await app.inSettings(`camera-${id}`);
  await runsOn(app, id);
}

test('pairs with a second board, photographs its scene, loses it and carries on locally', async () => {
  const peer = board();
  await withApp({ device, prepare: (machine) => machine.service(Peers).add(peer) }, async (app) => {
    const { ui, machine } = app;
    await app.ready();
    assert.equal(machine.service(Permissions).isGranted(DATASYNC), false, 'asked for only when it is used');
    await openNearby(app);
    await ui.waitFor(`pair-${peer.deviceId}`);
    assert.deepEqual(
      ui.texts().filter((text) => ['dayu200', 'Workbench'].includes(text)),
      ['dayu200', 'Workbench'],
    );
    await ui.tap(`pair-${peer.deviceId}`);
    await answer(app, 'pair-consent', 'Trust');
    await answer(app, 'pair-pin', 'Type it');
    const id = await remoteId(app);
    await ui.waitFor('peer-ready');
    assert.equal(ui.find(`pair-${peer.deviceId}`), undefined);
    await ui.tap(`use-${id}`);

    await runsOn(app, id);
    assert.equal(machine.ledger.count('device discovery'), 0);
    assert.match(app.logged('session started:').at(-1)!, /streams=PS$/);
    assert.equal(ui.find('camera-host')?.text, 'Workbench');
    const theirs = await app.takePhoto();
    assert.equal(colourAt(await decoded(theirs.hostPath), 0.2, 0.2), 'blue');

    peer.online.value = false;
    await ui.waitFor('notice-remoteCameraLost');
    await runsOn(app, 'lcam001');
    assert.equal(ui.find('camera-host'), undefined);
    assert.deepEqual(corners(await decoded((await app.takePhoto()).hostPath)), UPRIGHT);
    assert.equal(app.gallery.length, 2);

    peer.online.value = true;
    await ui.waitFor('switch');
    assert.equal(ui.find('camera-host'), undefined, 'a peer that returns does not take over');
    await ui.tap('switch');
    await runsOn(app, await remoteId(app));
    await openNearby(app);
    await ui.tap(`unpair-${peer.deviceId}`);
    await ui.waitFor('none-paired');
    assert.equal(peer.trusted.peek(), false);
  });
});

test('a wrong PIN, a refusal, a timeout and silence each have a message', async () => {
  const peer = board();
  await withApp({ device, prepare: beside(peer) }, async (app) => {
    const { ui, machine } = app;
    const messages = new Set<string>();
    const pair = async (problem: string, ...answers: [string, string][]) => {
      await ui.tap(`pair-${peer.deviceId}`);
      for (const [kind, choice] of answers) {
        await answer(app, kind, choice);
      }
      await machine.clock.skip(problem === 'timeout' ? 126_000 : 0);
      messages.add((await ui.waitFor(`pairing-${problem}`)).text!);
    };
    const trust: [string, string] = ['pair-consent', 'Trust'];
    const mistype: [string, string] = ['pair-pin', 'Mistype it'];
    await openNearby(app);
    await pair('wrongPin', trust, mistype, mistype, mistype);
    await pair('refused', ['pair-consent', 'Refuse']);
    await pair('cancelled', trust, ['pair-pin', 'Cancel']);
    await pair('timeout', trust);
    machine.calls.fail('DeviceManager.bindResult', 1, 1);
    await pair('timeout', ['pair-consent', 'Refuse']);
    machine.calls.fail('DeviceManager.bindTarget', 11600103, 1);
    await pair('busy');
    assert.equal(messages.size, 5);
    assert.equal(peer.trusted.peek(), false);

    machine.calls.fail('DeviceManager.startDiscovering', 11600101, 1);
    await ui.tap('search-again');
    await ui.waitFor('pairing-searchFailed');
    await ui.tap('search-again');
    await ui.waitFor('peer-found');
  });
});

test('field case 21: online is not ready, the list updates itself, and the wait ends with a message', async () => {
  const slow = board({ trusted: true, cameraDelayMs: 5000 });
  const never = board({ name: 'Shelf', trusted: true, cameraDelayMs: Infinity });
  await withApp({ device, prepare: beside() }, async (app) => {
    const { ui, machine } = app;
    const states = () => ui.nodes().flatMap(({ id }) => /^peer-(\w+)/.exec(id ?? '')?.[1] ?? []);
    await openNearby(app);
    await ui.waitFor('none-paired');
    [slow, never].forEach((peer) => machine.service(Peers).add(peer));
    await ui.waitFor('peer-waiting');
    assert.deepEqual(states(), ['waiting', 'waiting']);
    assert.ok(!ui.nodes().some(({ id }) => id?.startsWith('use-')));
    await machine.clock.skip(5000);
    await ui.waitFor('peer-ready');
    await machine.clock.skip(15_000);
    await ui.waitFor('peer-noCamera');
    assert.deepEqual(states(), ['ready', 'noCamera']);
    slow.online.value = false;
    await ui.waitForGone('peer-ready');

    machine.service(DeviceManagers).held.forEach((manager) => manager.die());
    await ui.waitFor('none-paired');
    await machine.clock.skip(2000);
    await ui.waitFor('peer-waiting');
  });
});

test('a recording on a remote camera is kept when its peer drops', async () => {
  const peer = board({ trusted: true });
  await withApp({ device, prepare: beside(peer) }, async (app) => {
    await useRemote(app);
    await app.ui.tap('mode-video');
    await app.ui.until('video', () => app.logged('session started:').at(-1)?.endsWith('streams=PV'));
    await app.ready();
    await app.ui.tap('shutter');
    await app.ui.waitFor('running-time', (node) => node.text !== '00:00');
    peer.online.value = false;
    await app.ui.waitFor('notice-stoppedCameraLost');
    await runsOn(app, 'lcam001');
    const [video] = keptFiles(app).filter((file) => file.endsWith('.mp4'));
    assert.ok((await played(video)).seconds > 0.5);
  });
});

test('a remote camera scans a page, and one taken as its peer drops is stored or reported', async () => {
  const peer = board({ trusted: true, scene: await openScene() });
  await withApp({ device, prepare: beside(peer) }, async (app) => {
    const { ui, machine } = app;
    await useRemote(app);
    await ui.tap('mode-scan');
    await ui.waitFor('advice-ready');
    await ui.tap('shutter');
    await ui.waitFor('scan-count');
    const stored = (end: string) => filesUnder(machine.dataDir).filter((file) => file.endsWith(end));
    await ui.until('the cleaned page', () => stored('.page').length === 1);
    const { pages } = await ui.until('its corners', () => {
      const record = JSON.parse(readFileSync(stored('document.json')[0], 'utf8'));
      return record.pages[0]?.corners.length === 4 && record;
    });
    assert.ok(pages[0].corners.some(({ x }) => x > 0.02 && x < 0.98));
    assert.deepEqual(app.logged('notice: noPageFound'), []);

    await ui.tap('shutter');
    peer.online.value = false;
    await runsOn(app, 'lcam001');
    await skipUntil(
      app,
      'the photo or word of it',
      () => stored('.photo').length === 2 || app.logged('notice: photo')[0],
    );
    await ui.tap('scanned');
    await ui.waitFor('export');
  });
});

test("a look is applied to a remote camera's photo", async () => {
  await withApp({ prepare: beside(board({ trusted: true })) }, async (app) => {
    await useRemote(app);
    const { data } = await decoded((await takeWithLook(app, 'mono')).hostPath);
    assert.ok(Math.abs(data[0] - data[2]) < 8 && data[0] < 120, `${data.subarray(0, 3)} is the blue scene in grey`);
    assert.equal(app.ui.find('camera-host')?.text, 'Workbench');
  });
});

test('a remote photo is upright however this device is held, and a camera that fails falls back', async () => {
  const peer = board({
    name: 'A phone with a very long name indeed',
    device: small(),
    scene: quadrants(),
    trusted: true,
  });
  await withApp({ prepare: beside(peer) }, async (app) => {
    const front = app.machine.device.cameras.find((camera) => camera.position === 'front')!;
    await app.selectCamera(front.id);
    await useRemote(app);
    app.machine.world.held.value = 90;
    assert.deepEqual(corners(await decoded((await app.takePhoto()).hostPath)), UPRIGHT);
    await app.ui.tap('settings');
    assert.ok(app.ui.texts().includes('A phone with a …, front'));
    await app.ui.tap('back');

    app.machine.world.foreground.value = false;
    await app.ui.until('the camera to close', () => app.machine.ledger.count('camera.CameraInput') === 0);
    app.machine.calls.fail('camera.CameraInput.open', 7400201, 3);
    app.machine.world.foreground.value = true;
    await app.ui.waitFor('notice-remoteCameraLost');
    await runsOn(app, front.id);
  });
});

test('without the permission nothing is searched, and the screen offers the way to it', async () => {
  await withApp({ device, prepare: (machine) => machine.service(Peers).add(board()) }, async (app) => {
    await app.ready();
    app.machine.dialogs.automatic.set('permission', 'Deny');
    await openNearby(app);
    await app.ui.until('the refusal', () => app.machine.service(Permissions).wasRefused(DATASYNC));
    await app.ui.waitFor('nearby-no-permission');
    assert.equal(app.machine.calls.count('distributedDeviceManager.createDeviceManager'), 0);
    await app.ui.tap('allow-nearby');
    await app.ui.waitFor('peer-found');
  });
});

for (const name of ['phone', 'dayu200']) {
  test(`the nearby screen is usable on ${name} in both languages`, async () => {
    const peers = [
      board({ name: '客厅里的一台名字很长很长很长很长很长的手机', device: small(), trusted: true }),
      board(),
    ];
    await withApp({ device: small(name), prepare: beside(...peers) }, async (app) => {
      await remoteId(app);
      await app.ui.tap('settings');
      for (const language of ['en-US', 'zh-CN']) {
        app.machine.world.language.value = language;
        await app.ui.settle();
        assert.deepEqual(usabilityProblems(app), []);
        await app.ui.tap('nearby');
        await app.ui.waitFor('peer-found');
        assert.deepEqual(usabilityProblems(app), []);
        await app.ui.tap('back');
      }
    });
  });
}
