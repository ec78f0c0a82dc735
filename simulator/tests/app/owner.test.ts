import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Permissions } from '../../kits';
import { framesFlow, runsOn, skipUntil, small, withApp } from './harness';
import { brightExtent, circle, corners, decoded, MIRRORED, onScreen, UPRIGHT } from './pictures';

const OPEN = 'camera.CameraInput.open';
const START = 'camera.Session.start';
const holdsCamera = (app) => app.machine.ledger.holdings().some((kind) => /Input|Session|Output|Receiver/.test(kind));

test('opens once, when a permission that takes three seconds is granted', () =>
  withApp({ prepare: (machine) => machine.dialogs.automatic.clear() }, async ({ ui, machine }) => {
    const prompt = await ui.until('the prompt', () => ui.surface('preview') && machine.dialogs.open.value[0]);
    await machine.clock.skip(3000);
    assert.equal(machine.calls.count(OPEN), 0);
    prompt.answer('Allow');
    await ui.until('frames', () => ui.surface('preview')?.latest);
    assert.equal(machine.calls.count(OPEN), 1);
  }));

test('opens nothing after a refusal, and offers the way to settings', () =>
  withApp({ prepare: (machine) => machine.dialogs.automatic.set('permission', 'Deny') }, async (app) => {
    await app.ui.until('the offer', () => app.ui.texts('recover').includes('Open settings'));
    assert.equal(app.machine.calls.count(OPEN), 0);
    await app.ui.tap('recover');
    await framesFlow(app);
  }));

test('notices a permission that was taken away or given in the background', () =>
  withApp({}, async (app) => {
    await app.ready();
    for (const change of ['revoke', 'grant'] as const) {
      app.machine.world.foreground.value = false;
      await app.ui.until('the camera to close', () => !holdsCamera(app));
      app.machine.service(Permissions)[change]('ohos.permission.CAMERA');
      app.machine.world.foreground.value = true;
      await (change === 'revoke' ? app.ui.waitFor('problem-noPermission') : framesFlow(app));
    }
  }));

test('returns from the background ten times with the picture still zoomed', () =>
  withApp({ scene: circle() }, async (app) => {
    await app.ready();
    const unzoomed = brightExtent(await onScreen(app)).width;
    await app.ui.tap('zoom-2');
    for (let round = 0; round < 10; round++) {
      app.machine.world.foreground.value = false;
      // Every other return comes before the app has even let go.
      await (round % 2 ? app.ui.settle() : app.ui.until('the camera to close', () => !holdsCamera(app)));
      app.machine.world.foreground.value = true;
      await app.ui.until('a new session', () => app.logged('session started:').length === round + 2);
      await framesFlow(app);
      assert.ok(Math.abs(brightExtent(await onScreen(app)).width / unzoomed - 2) < 0.05);
    }
  }));

for (const [width, height, dpi] of [
  [1260, 2760, 520],
  [720, 1280, 240],
  [1920, 1080, 160],
  [1600, 1600, 320],
]) {
  test(`keeps a circle round on a ${width}x${height} screen with only a 1920x1080 preview`, () => {
    const device = small('phone', (phone) => {
      Object.assign(phone.screen, { width, height, dpi });
      phone.cameras[0].preview = [{ width: 1920, height: 1080, format: 'NV21' }];
    });
    return withApp({ device, scene: circle(0.2) }, async (app) => {
      await app.ready();
      const seen = brightExtent(await onScreen(app));
      assert.ok(Math.abs(seen.width / seen.height - 1) < 0.01, JSON.stringify(seen));
    });
  });
}

for (const screen of [{}, { width: 1920, height: 1080, dpi: 160 }]) {
  test(`shows the rear upright and the front mirrored on a ${'dpi' in screen ? 'landscape' : 'portrait'} panel`, () =>
    withApp({ device: small('phone', (phone) => Object.assign(phone.screen, screen)) }, async (app) => {
      await runsOn(app, 'back');
      assert.deepEqual(corners(await onScreen(app)), UPRIGHT);
      await app.ui.tap('switch');
      await runsOn(app, 'front');
      assert.deepEqual(corners(await onScreen(app)), MIRRORED);
    }));
}

for (const orientation of [0, 90, 180] as const) {
  test(`shows a front camera upright when its sensor is at ${orientation}`, () =>
    withApp({ device: small('dayu200', (board) => (board.cameras[0].orientation = orientation)) }, async (app) => {
      await runsOn(app, 'lcam001');
      assert.deepEqual(corners(await onScreen(app)), MIRRORED);
    }));
}

test('keeps the viewfinder upright when a large screen turns with the device', () =>
  withApp({ device: small('foldable') }, async (app) => {
    for (const [id, expected] of [
      ['B', UPRIGHT],
      ['C', MIRRORED],
    ] as const) {
      await runsOn(app, id);
      for (const held of [90, 180, 270, 0]) {
        app.machine.world.held.value = held;
        await app.ui.until('the display to turn', () => app.machine.world.displayRotation.value === held);
        await app.ui.settle();
        await framesFlow(app);
        assert.deepEqual(corners(await onScreen(app)), expected, `${id} at ${held}`);
      }
      await app.ui.tap('switch');
    }
  }));

test('recovers unseen from a start that fails once', () =>
  withApp({ prepare: (machine) => machine.calls.fail(START, 7400201, 1) }, async (app) => {
    await app.ready();
    await framesFlow(app);
    assert.equal(app.machine.calls.count(START), 2);
  }));

for (const call of [OPEN, 'camera.Session.commitConfig', START]) {
  test(`lets go, stops retrying and offers a retry when ${call} always fails`, () =>
    withApp({ prepare: (machine) => machine.calls.fail(call, 7400201) }, async (app) => {
      await app.ui.waitFor('problem-failed');
      await app.ui.until('everything to be released', () => !holdsCamera(app));
      const tries = app.machine.calls.count(call);
      await app.machine.clock.skip(30_000);
      assert.equal(app.machine.calls.count(call), tries);
      await app.inSettings('show-grid');
      app.machine.calls.heal(call);
      await app.ui.tap('recover');
      await framesFlow(app);
    }));
}

test('carries on when a call to the driver never answers', () => {
  let stuck;
  return withApp({ prepare: (machine) => (stuck = machine.calls.hold(START)) }, async (app) => {
    await stuck.reached;
    await skipUntil(app, 'a second start', () => app.machine.calls.count(START) === 2);
    await framesFlow(app);
    stuck.release();
  });
});

test('finishes the teardown when one of its steps fails', () =>
  withApp({}, async (app) => {
    await app.ready();
    app.machine.calls.fail('camera.Session.stop', 7400201);
    await app.ui.tap('switch');
    await runsOn(app, 'front');
  }));

test('waits while another app has the camera, and returns by itself', () =>
  withApp({}, async (app) => {
    await app.ready();
    app.machine.world.cameraTakenByAnotherApp.value = true;
    await app.ui.waitFor('problem-inUse');
    await app.machine.clock.skip(10_000);
    assert.equal(app.machine.calls.count(OPEN), 1);
    app.machine.world.cameraTakenByAnotherApp.value = false;
    await app.ui.waitForGone('problem-inUse');
    await framesFlow(app);
  }));

test('says that there is no camera, and starts when one is plugged in', () =>
  withApp(
    { device: small('dayu200-usb'), prepare: ({ world }) => (world.unplugged.value = ['lcam002']) },
    async (app) => {
      for (let round = 0; round < 2; round++) {
        await app.ui.waitFor('problem-noCamera');
        app.machine.world.unplugged.value = [];
        await framesFlow(app);
        app.machine.world.unplugged.value = ['lcam002'];
      }
    },
  ));

test('runs on one preview where the driver refuses two', () =>
  withApp({ device: small('dayu200-usb') }, async (app) => {
    assert.deepEqual(corners(await decoded((await app.takePhoto()).hostPath)), UPRIGHT);
    assert.deepEqual(app.logged('session started:'), ['camera=lcam002 streams=PS']);
    assert.equal(app.ui.find('histogram'), undefined);
  }));

test('shows a viewfinder and says so where no photo stream fits', () =>
  withApp({ device: small('dayu200', (board) => (board.cameras[0].streams = ['P'])) }, async (app) => {
    await assert.rejects(app.ready(), /This camera cannot take photos/);
    await framesFlow(app);
  }));

test('offers another try where a passing fault left only the viewfinder', () =>
  withApp({ device: small('dayu200-usb') }, async (app) => {
    await app.ready();
    const plans = app.machine.calls.count('camera.Session.commitConfig');
    app.machine.world.foreground.value = false;
    await app.ui.until('the end of the session', () => app.logged('session ended:').length);
    app.machine.calls.fail('camera.Session.commitConfig', 7400201, plans);
    app.machine.world.foreground.value = true;
    await app.ui.waitFor('view-only');
    await app.ui.tap('recover');
    await app.ui.until('the shutter', () => app.ui.find('shutter')?.enabled);
    assert.deepEqual(corners(await decoded((await app.takePhoto()).hostPath)), UPRIGHT);
  }));

test('follows a foldable from B to D and back, and never opens a stale camera', () =>
  withApp({ device: small('foldable') }, async (app) => {
    await runsOn(app, 'B');
    app.machine.world.folded.value = true;
    await runsOn(app, 'D');
    app.machine.world.folded.value = false;
    await runsOn(app, 'B');
    assert.equal(app.machine.calls.count(OPEN), 3);
  }));

test('restarts a camera that shows nothing, and says so if it stays dark', () =>
  withApp({}, async (app) => {
    await runsOn(app, 'back');
    app.machine.calls.fail('camera.firstFrame', 1);
    await app.ui.tap('mode-video');
    await skipUntil(app, 'the message', () => app.ui.find('problem-failed'));
    assert.equal(app.logged('session started:').length, 4);
    app.machine.calls.heal('camera.firstFrame');
    await app.ui.tap('recover');
    await runsOn(app, 'back');
  }));

test('restarts a camera that has never announced a frame only once', () =>
  withApp({ prepare: (machine) => machine.calls.fail('camera.firstFrame', 1) }, async (app) => {
    await skipUntil(app, 'the restart', () => app.logged('session started:').length === 2);
    await app.ready();
    await app.machine.clock.skip(10_000);
    await app.ready();
    assert.equal(app.logged('session started:').length, 2);
  }));
