import assert from 'node:assert/strict';
import { test } from 'node:test';
import { until } from '../../core/until';
import { CameraService, Permissions } from '../../kits';
import { small } from '../app/harness';
import { codeOf, withRig } from './rig';

const refusals = async (code: string, ...calls: (() => unknown)[]) => {
  for (const call of calls) {
    assert.equal(await codeOf(call), code, String(call));
  }
};

test('a session refuses each call that is out of order, with its own code', () =>
  withRig('phone', async (rig) => {
    const { input } = await rig.opened();
    const [preview, still, session] = [rig.preview(), rig.still(), rig.manager.createSession(1)];
    await refusals(
      '7400102',
      () => session.addInput(input),
      () => session.addOutput(preview),
      session.commitConfig,
    );
    await refusals('7400201', session.stop);
    session.beginConfig();
    await refusals('7400105', session.beginConfig);
    await refusals('7400201', () => session.addOutput(preview), session.commitConfig);
    session.addInput(input);
    await refusals('7400201', () => session.addInput(input), session.commitConfig);
    [preview, still].forEach((output) => session.addOutput(output));
    await refusals('7400103', session.start, session.hasFlash, () => session.setZoomRatio(2));
    await refusals('7400104', still.capture);
    await session.commitConfig();
    await refusals('7400201', session.stop);
    await session.start();
    await refusals('7400201', session.start);
    await session.release();
    await refusals('7400201', session.release);
    assert.deepEqual(rig.machine.ledger.holdings(), []);
  }));

test('codes are strings, rejections are plain objects, and thrown errors have no message', () =>
  withRig('phone', async (rig) => {
    const session = rig.manager.createSession(1);
    assert.deepEqual(await session.start().catch((error) => error), { code: '7400103' });
    assert.throws(() => rig.manager.createSession(7), { name: 'Error', message: '', code: '7400101' });
    await refusals(
      '7400101',
      () => rig.manager.createMetadataOutput([1]),
      () => rig.manager.createCameraInput({ cameraId: 'x' }),
    );
  }));

test('a profile must be listed, a photo session takes no video, and the input must be open', () =>
  withRig('phone', async (rig) => {
    const { session, input } = await rig.configuring([]);
    const odd = rig.manager.createPreviewOutput({ format: 1003, size: { width: 10, height: 10 } }, rig.screenId);
    const video = rig.manager.createVideoOutput(rig.offer(0, 2).videoProfiles[0], rig.screenId);
    await refusals(
      '7400201',
      () => session.addOutput(odd),
      () => session.addOutput(video),
    );
    await refusals('7400103', video.start);
    session.addOutput(rig.preview());
    await input.close();
    await refusals('7400201', session.commitConfig);
  }));

test('the driver decides at the commit, which then leaves the session in Configuring', async () => {
  await withRig('dayu200-usb', async (rig) => {
    assert.equal(rig.offer().photoProfiles[0].format, 3);
    const { session } = await rig.configuring([rig.preview(), rig.preview(), rig.still()]);
    await refusals('7400201', session.commitConfig);
    await refusals('7400105', session.beginConfig);
  });
  await withRig('phone', async (rig) => {
    const { session } = await rig.configuring([
      rig.preview(),
      rig.manager.createPhotoOutput(rig.offer().photoProfiles[1]),
    ]);
    await refusals('7400201', session.commitConfig);
  });
});

test('beginConfig tears down the streams of a running session', () =>
  withRig('dayu200', async (rig) => {
    const { session } = await rig.running();
    assert.ok((await rig.frames()) > 0);
    session.beginConfig();
    assert.equal(await rig.frames(), 0);
  }));

test('a second session ends the first', () =>
  withRig('dayu200', async (rig) => {
    const { errors } = await rig.running();
    rig.manager.createSession(1);
    assert.deepEqual([await rig.frames(), errors], [0, [7400109]]);
  }));

for (const [cause, happen, told, reopening] of [
  ['the background', ({ world }) => (world.foreground.value = false), [], '7400201'],
  ['a revoked permission', (machine) => machine.service(Permissions).revoke('ohos.permission.CAMERA'), [], '7400102'],
  ['another app', ({ world }) => (world.cameraTakenByAnotherApp.value = true), [7400109], '7400102'],
  ['unplugging', ({ world }) => (world.unplugged.value = ['lcam001']), [7400108], '7400101'],
] as const) {
  test(`${cause} closes the camera, ${told.length ? 'with' : 'without'} an error event`, () =>
    withRig('dayu200', async (rig) => {
      const { errors } = await rig.running();
      happen(rig.machine);
      assert.deepEqual([await rig.frames(), errors], [0, told]);
      await refusals(reopening, () => rig.opened());
    }));
}

test('the list of cameras is fresh only while a status listener is registered', () =>
  withRig('phone', async ({ machine, manager, heard }) => {
    machine.service(CameraService);
    machine.world.unplugged.value = ['front'];
    assert.equal(manager.getSupportedCameras().length, 4);
    const statuses = heard(manager, 'cameraStatus');
    machine.world.unplugged.value = ['front', 'back'];
    assert.equal(manager.getSupportedCameras().length, 2);
    const told = (await statuses.count(2)).map(({ camera, status }) => [camera.cameraId, status]);
    assert.deepEqual(told, [
      ['front', 1],
      ['back', 1],
    ]);
  }));

test('an arrival that is told again to a new listener clears the cache', () =>
  withRig('phone', async ({ machine, manager, heard }) => {
    machine.world.unplugged.value = ['front', 'back'];
    machine.world.unplugged.value = ['back'];
    assert.equal(manager.getSupportedCameras().length, 4);
    await heard(manager, 'cameraStatus').count(2);
    assert.equal(manager.getSupportedCameras().length, 3);
  }));

test("the app's own open and close are announced too", () =>
  withRig('dayu200', async (rig) => {
    const statuses = rig.heard(rig.manager, 'cameraStatus');
    await (await rig.opened()).input.close();
    assert.deepEqual(
      (await statuses.count(2)).map(({ status }) => status),
      [3, 2],
    );
  }));

test('folding sends foldStatusChange and no cameraStatus of a change, and stops the camera silently', () =>
  withRig('foldable', async (rig) => {
    const [folds, statuses] = ['foldStatusChange', 'cameraStatus'].map((type) => rig.heard(rig.manager, type));
    const { errors } = await rig.running();
    rig.machine.world.folded.value = true;
    assert.deepEqual(
      (await folds.count(1))[0].supportedCameras.map(({ cameraId }) => cameraId),
      ['D'],
    );
    assert.deepEqual([await rig.frames(), errors, statuses.values.filter(({ status }) => status < 2)], [0, [], []]);
  }));

test('an unknown surface and a missing range give undefined, and a missing mode throws', () =>
  withRig(
    small('dayu200', (board) => (board.cameras[0].focus = false)),
    async (rig) => {
      assert.equal(rig.preview('1'), undefined);
      const { session } = await rig.running();
      assert.deepEqual([session.getZoomRatioRange(), session.getExposureBiasRange()], [undefined, undefined]);
      assert.deepEqual([session.hasFlash(), rig.manager.isTorchSupported()], [true, false]);
      await refusals(
        '7400102',
        () => session.setFocusMode(2),
        () => session.setExposureBias(1),
        () => session.setFlashMode(9),
      );
    },
  ));

test('a focus point is dropped in continuous mode, clamped, and flipped for a front camera', () =>
  withRig('dayu200', async (rig) => {
    const { session } = await rig.running();
    const { controls } = rig.machine.service(CameraService).session;
    session.setFocusPoint({ x: 0.25, y: 2 });
    assert.equal(controls.focusPoint, undefined);
    session.setFocusMode(2);
    session.setFocusPoint({ x: 0.25, y: 2 });
    assert.deepEqual(controls.focusPoint, { x: 0.75, y: 1 });
  }));

test('a preview carries its turn and mirror as metadata, and a landscape panel gets no turn', async () => {
  const transforms = async (rig, index: number, asked: number) => {
    const preview = rig.preview(rig.screenId, index);
    await rig.running([preview], index);
    await rig.frames();
    const { rotation, mirrored } = rig.screen.latest;
    preview.setPreviewRotation(asked);
    await rig.frames();
    return [rotation, mirrored, rig.screen.latest.rotation];
  };
  await withRig('phone', async (rig) => {
    assert.deepEqual(await transforms(rig, 0, 180), [90, false, 180]);
    assert.deepEqual(await transforms(rig, 1, 0), [270, true, 180]);
  });
  await withRig(
    small('dayu200', (board) => (board.screen.width = 1920)),
    async (rig) => {
      assert.deepEqual(await transforms(rig, 0, 90), [0, true, 0]);
    },
  );
});

test("faces are reported as in an upright phone's preview", () =>
  withRig('phone', async (rig) => {
    rig.machine.world.faces.value = [{ left: 0.125, top: 0.25, width: 0.375, height: 0.25 }];
    for (const [index, left] of [
      [0, 0],
      [1, 0.5],
    ]) {
      const output = rig.manager.createMetadataOutput([0]);
      const faces = rig.heard(output, 'metadataObjectsAvailable');
      await rig.running([rig.preview(rig.screenId, index), output], index);
      const box = (await faces.count(1))[0][0].boundingBox;
      assert.deepEqual(
        Object.values(box).map((value) => Math.round(Number(value) * 100) / 100),
        [left, 0.25, 0.5, 0.25],
      );
    }
  }));

test('system calls answer 202 to a normal app, and the board refuses a stream without a surface', async () => {
  await withRig('phone', async (rig) => {
    await refusals(
      '202',
      () => rig.manager.createDeferredPreviewOutput(),
      () => rig.still().enableQuickThumbnail(true),
    );
  });
  await withRig(
    small('dayu200', (board) => (board.systemApp = true)),
    async (rig) => {
      const { session } = await rig.configuring([
        rig.manager.createDeferredPreviewOutput(rig.offer().previewProfiles[0]),
      ]);
      await refusals('7400201', session.commitConfig);
    },
  );
});

test('a call that is not modelled throws by name, and counts even when it is caught', () =>
  withRig('phone', async ({ manager, machine }) => {
    assert.throws(() => manager.setTorchMode(1), /camera.CameraManager.setTorchMode/);
    await until('the violation', () => machine.ledger.violations.pop());
  }));
