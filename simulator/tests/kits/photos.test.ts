import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { until } from '../../core/until';
import { Gallery, Sandbox } from '../../kits';
import { corners, decoded, UPRIGHT } from '../app/pictures';
import { codeOf, withRig } from './rig';

const bytesOf = async (photo) => (await photo.main.getComponent(4)).byteBuffer;

async function captured(rig) {
  const still = rig.still();
  const assets = rig.heard(still, 'photoAssetAvailable');
  await rig.running([rig.preview(), still]);
  await still.capture();
  return (await assets.count(1))[0];
}

async function change(rig, asset, edit) {
  const request = new rig.kits.photoAccessHelper.MediaAssetChangeRequest(asset);
  edit(request);
  await rig.kits.photoAccessHelper.getPhotoAccessHelper().applyChanges(request);
}

test("the service adds the sensor's turn to a capture, and mirrors only where the driver can", () =>
  withRig('dayu200', async (rig) => {
    const still = rig.still();
    const photos = rig.heard(still, 'photoAvailable');
    await rig.running([rig.preview(), still]);
    await still.capture({ rotation: 0, mirror: true });
    const first = await bytesOf((await photos.count(1))[0]);
    assert.deepEqual(corners(await decoded(Buffer.from(first))), UPRIGHT);
    await still.capture({ rotation: 270 });
    assert.deepEqual(corners(await decoded(Buffer.from(await bytesOf((await photos.count(2))[1])))), [
      'green',
      'yellow',
      'red',
      'blue',
    ]);
    assert.notEqual(new Uint8Array(first)[0], 0xff, 'the next photo spoils the buffer');
    assert.deepEqual(rig.machine.service(Gallery).unsaved(), []);
  }));

test('a listener attaches to the newest photo output, and assets win over buffers', () =>
  withRig('dayu200', async (rig) => {
    const [older, newer] = [rig.still(), rig.still()];
    const [photos, assets] = ['photoAvailable', 'photoAssetAvailable'].map((type) => rig.heard(older, type));
    await rig.running([rig.preview(), newer]);
    await newer.capture();
    await assets.count(1);
    assert.deepEqual(photos.values, []);
  }));

test('listening for assets after the commit restarts the streams', () =>
  withRig('dayu200', async (rig) => {
    const [preview, still] = [rig.preview(), rig.still()];
    const starts = rig.heard(preview, 'frameStart');
    await rig.running([preview, still]);
    await starts.count(1);
    rig.heard(still, 'photoAssetAvailable');
    assert.equal((await starts.count(2)).length, 2);
  }));

test('an output on a receiver sends its photo there and to no listener', () =>
  withRig('dayu200', async (rig) => {
    const receiver = rig.kits.image.createImageReceiver({ width: 1, height: 1 }, 2000, 4);
    const arrivals = rig.heard(receiver, 'imageArrival');
    const still = rig.still(0, await receiver.getReceivingSurfaceId());
    const assets = rig.heard(still, 'photoAssetAvailable');
    await rig.running([rig.preview(), still]);
    await still.capture();
    await arrivals.count(1);
    assert.deepEqual(
      corners(await decoded(Buffer.from(await bytesOf({ main: await receiver.readNextImage() })))),
      UPRIGHT,
    );
    assert.deepEqual(assets.values, []);
  }));

test('a newer driver refuses a capture until captureReady, and a photo is lost with its stream', () =>
  withRig('phone', async (rig) => {
    const still = rig.still();
    const [ready, photos] = ['captureReady', 'photoAvailable'].map((type) => rig.heard(still, type));
    const [exposure, delivery] = ['camera.exposure', 'camera.deliverPhoto'].map((name) => rig.machine.calls.hold(name));
    await rig.running([rig.preview(), still]);
    await still.capture();
    assert.equal(await codeOf(still.capture), '7400102');
    exposure.release();
    await ready.count(1);
    await still.capture();
    await photos.count(1);
    await still.release();
    delivery.release();
    await rig.frames();
    assert.equal(photos.values.length, 1);
  }));

test('a capture is a temporary asset, and applyChanges resolves even when saving it fails', () =>
  withRig('dayu200', async (rig) => {
    const asset = await captured(rig);
    const access = rig.kits.photoAccessHelper.getPhotoAccessHelper();
    const find = () => access.getAssets({ predicates: new rig.kits.dataSharePredicates.DataSharePredicates() });
    rig.machine.calls.fail('media.saveCameraPhoto', 1, 1);
    await change(rig, asset, (request) => request.saveCameraPhoto());
    assert.equal(await codeOf(find), 201);
    await change(rig, asset, (request) => request.saveCameraPhoto());
    assert.equal((await find()).getCount(), 1);
  }));

test('unsaved assets go after a day, and all but 50 once there are over 100', () =>
  withRig('dayu200', async ({ machine }) => {
    const gallery = machine.service(Gallery);
    const add = () => gallery.addCapture({ jpeg: new Uint8Array(1) });
    Array.from({ length: 101 }, add);
    assert.equal(gallery.unsaved().length, 50);
    await machine.clock.skip(25 * 3600 * 1000);
    add();
    assert.equal(gallery.unsaved().length, 1);
  }));

test('fast mode calls back with the quick image, high quality with the final one, and balanced with both', () =>
  withRig('phone', async (rig) => {
    const secondStage = rig.machine.calls.hold('media.secondStage');
    const asset = await captured(rig);
    const heard = [[], [], []];
    for (const deliveryMode of [0, 1, 2]) {
      const onDataPrepared = (_data, info) => heard[deliveryMode].push(info.get('quality'));
      await rig.kits.photoAccessHelper.MediaAssetManager.requestImageData(
        {},
        asset,
        { deliveryMode },
        { onDataPrepared },
      );
    }
    secondStage.release();
    await until('the final image', () => heard[2].length === 2);
    assert.deepEqual(heard, [['low'], ['high'], ['low', 'high']]);
  }));

test('replacing the bytes cancels the second stage', () =>
  withRig('phone', async (rig) => {
    const secondStage = rig.machine.calls.hold('media.secondStage');
    await change(rig, await captured(rig), (request) => {
      request.addResource(1, new Uint8Array([7]).buffer);
      request.saveCameraPhoto();
    });
    secondStage.release();
    await rig.machine.clock.skip(1000);
    const [{ hostPath, final }] = rig.machine.service(Gallery).list();
    assert.deepEqual([[...readFileSync(hostPath)], final], [[7], true]);
  }));

test('a normal app creates assets only through the dialog, which gives empty files or error numbers', () =>
  withRig('phone', async ({ kits: { photoAccessHelper, fileIo, fileUri }, machine }) => {
    const access = photoAccessHelper.getPhotoAccessHelper();
    const request = photoAccessHelper.MediaAssetChangeRequest.createAssetRequest({}, 1, 'jpg');
    request.addResource(1, new ArrayBuffer(1));
    assert.equal(await codeOf(() => access.applyChanges(request)), 201);
    const path = `${machine.service(Sandbox).filesDir}/a.jpg`;
    await fileIo.close(await fileIo.open(path, fileIo.OpenMode.CREATE));
    const configs = [
      ['a', 'jpg'],
      ['a/b', 'jpg'],
      ['a', 'mp4'],
    ].map(([title, fileNameExtension]) => ({ title, fileNameExtension, photoType: 1 }));
    const ask = (choice: string) => {
      machine.dialogs.automatic.set('save-to-gallery', choice);
      return access.showAssetsCreationDialog(Array(3).fill(fileUri.getUriFromPath(path)), configs);
    };
    assert.deepEqual(await ask('Deny'), []);
    const uris = await ask('Allow');
    const [asset] = machine.service(Gallery).list();
    assert.deepEqual([uris, readFileSync(asset.hostPath).length], [[asset.uri, '-3006', '-2004'], 0]);
  }));

test('after one refusal the permission prompt stays away, and only the settings dialog helps', () =>
  withRig('phone', async ({ kits, machine }) => {
    const [access, names] = [kits.abilityAccessCtrl.createAtManager(), ['ohos.permission.MICROPHONE']];
    assert.equal(await codeOf(() => access.requestPermissionOnSetting({}, names)), 12100012);
    machine.dialogs.automatic.set('permission', 'Deny');
    await access.requestPermissionsFromUser({}, names);
    machine.dialogs.automatic.set('permission', 'Allow').set('permission-setting', 'Allow');
    assert.deepEqual((await access.requestPermissionsFromUser({}, names)).authResults, [-1]);
    assert.deepEqual(await access.requestPermissionOnSetting({}, names), [0]);
  }));
