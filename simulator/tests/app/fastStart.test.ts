import assert from 'node:assert/strict';
import { test } from 'node:test';
import { framesFlow, passed, small, withApp } from './harness';
import { corners, decoded, pictureIn, UPRIGHT } from './pictures';
import { Permissions } from '../../kits';

const SYSTEM_CALL = /Deferred|deferImage|QuickThumbnail|Prelaunch/;
const systemCalls = (app) => app.machine.calls.recent.filter(({ name }) => SYSTEM_CALL.test(name));

/** A later launch, with the permission in hand and the page's surface held back. */
async function withoutSurface(device, use, prepare = (_machine) => {}) {
  let surface;
  const launch = (machine) => {
    machine.service(Permissions).grant('ohos.permission.CAMERA');
    surface = machine.calls.hold('arkui.surfaceCreated');
    prepare(machine);
  };
  await withApp({ device, prepare: launch }, (app) => use(app, surface));
}

test('opens the camera while the page loads, and makes no system call as a normal app', () =>
  withoutSurface(small('phone'), async (app, surface) => {
    await app.ui.until('the open', () => app.machine.calls.count('camera.CameraInput.open'));
    surface.release();
    await app.takePhoto();
    assert.deepEqual(systemCalls(app), []);
  }));

test('as a system app, streams before there is a surface, and shows a thumbnail before there is a photo', () =>
  withoutSurface(small('system'), async (app, surface) => {
    await app.ui.until('the session', () => app.logged('session started:').length);
    surface.release();
    await framesFlow(app);
    assert.equal(passed(app, 'camera.CameraManager.setPrelaunchConfig')[0].cameraDevice.cameraId, 'back');
    const delivery = app.machine.calls.hold('camera.deliverPhoto');
    await app.ui.tap('shutter');
    assert.deepEqual(corners(await app.ui.until('the thumbnail', () => pictureIn(app, 'thumbnail'))), UPRIGHT);
    assert.equal(app.gallery.length, 0);
    delivery.release();
    const { hostPath } = await app.ui.until('the final image', () => app.gallery.find((asset) => asset.final));
    assert.equal((await decoded(hostPath)).height, 1000);
    assert.deepEqual([passed(app, 'camera.deliverPhoto'), app.logged('session started:').length], [['proxy'], 1]);
  }));

for (const call of [
  'CameraManager.createDeferredPreviewOutput',
  'PreviewOutput.addDeferredSurface',
  'CameraManager.setPrelaunchConfig',
  'PhotoOutput.enableQuickThumbnail',
  'PhotoOutput.deferImageDelivery',
]) {
  test(`falls back to the public path when ${call} is refused`, () =>
    withoutSurface(
      small('system', (device) => (device.delaysMs = {})),
      async (app, surface) => {
        await app.ui.until('a try', () => app.machine.calls.count('camera.CameraManager.createDeferredPreviewOutput'));
        surface.release();
        await framesFlow(app);
        assert.equal((await decoded((await app.takePhoto()).hostPath)).height, 1000);
        assert.ok(app.machine.calls.count(`camera.${call}`) > 0);
      },
      (machine) => machine.calls.fail(`camera.${call}`, 202),
    ));
}

test('takes photos as a system app on a board whose driver has none of it', () =>
  withoutSurface(
    small('dayu200', (board) => (board.systemApp = true)),
    async (app, surface) => {
      await app.ui.until('a commit', () => app.machine.calls.count('camera.Session.commitConfig'));
      surface.release();
      await framesFlow(app);
      assert.deepEqual(corners(await decoded((await app.takePhoto()).hostPath)), UPRIGHT);
      assert.match(app.logged('session started:').at(-1), /streams=PPS/);
    },
  ));
