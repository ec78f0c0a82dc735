import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { Gallery } from '../../kits';
import { keptFiles, passed, runsOn, skipUntil, small, withApp } from './harness';
import { colourAt, corners, decoded, pictureIn, plain, UPRIGHT } from './pictures';

const DELIVERY = 'camera.deliverPhoto';
const thumbnailColour = (app) => {
  const picture = pictureIn(app, 'thumbnail');
  return picture && colourAt(picture, 0.5, 0.5);
};
const galleryColours = (app) =>
  Promise.all(app.gallery.map(async ({ hostPath }) => colourAt(await decoded(hostPath), 0.5, 0.5)));

/** Presses the shutter on a scene of one colour, and holds the photo back. */
async function heldPhoto(app, colour) {
  await app.ready();
  app.machine.scene = plain(colour);
  const delivery = app.machine.calls.hold(DELIVERY);
  await app.ui.tap('shutter');
  await delivery.reached;
  return delivery;
}

for (const photoRotation of ['pixels', 'exif'] as const) {
  test(`saves upright, unmirrored, full-size photos however it is held, with the turn in the ${photoRotation}`, () => {
    const device = small(
      'phone',
      (phone) => (Object.assign(phone, { twoStagePhoto: false }).driver.photoRotation = photoRotation),
    );
    return withApp({ device }, async (app) => {
      for (const [id, long, short] of [
        ['back', 1000, 750],
        ['front', 816, 612],
      ] as const) {
        await runsOn(app, id);
        for (const held of [90, 180, 270, 0]) {
          app.machine.world.held.value = held;
          await app.ui.waitFor('thumbnail', (node) => (node.attributes.rotate!.angle + held) % 360 === 0);
          const photo = await decoded((await app.takePhoto()).hostPath);
          assert.deepEqual(corners(photo), UPRIGHT, `${id} at ${held}`);
          assert.deepEqual([photo.width, photo.height], held % 180 ? [long, short] : [short, long]);
          const thumbnail = await app.ui.until('the thumbnail', () => {
            const picture = pictureIn(app, 'thumbnail');
            return picture && picture.width > picture.height === (held % 180 === 90) && picture;
          });
          assert.deepEqual(corners(thumbnail), UPRIGHT);
        }
        await app.ui.tap('switch');
      }
    });
  });
}

test('shows the quick image at once, frees the shutter, and then shows the final one', () =>
  withApp({}, async (app) => {
    const secondStage = app.machine.calls.hold('media.secondStage');
    await app.ui.tap('shutter');
    const quick = await app.ui.until('the quick image', () => pictureIn(app, 'thumbnail'));
    await app.ready();
    assert.deepEqual(
      app.gallery.map((asset) => asset.final),
      [false],
    );
    secondStage.release();
    await app.ui.until('the final image', () => ![quick, undefined].includes(pictureIn(app, 'thumbnail')));
    assert.deepEqual(
      app.gallery.map((asset) => asset.final),
      [true],
    );
  }));

test('a late second stage does not cover a newer photo', () =>
  withApp({ scene: plain('red') }, async (app) => {
    const secondStage = app.machine.calls.hold('media.secondStage');
    await app.ui.tap('shutter');
    await app.ui.until('red', () => thumbnailColour(app) === 'red');
    app.machine.scene = plain('blue');
    await app.takePhoto();
    await app.ui.until('blue', () => thumbnailColour(app) === 'blue');
    const decodes = () => app.machine.calls.count('image.ImageSource.release');
    await app.ui.until('three images', () => decodes() === 3);
    secondStage.release();
    await app.ui.until('the late image', () => decodes() === 4);
    await app.ui.settle();
    assert.equal(thumbnailColour(app), 'blue');
  }));

test('frees the shutter after a timeout, and keeps both photos when the first comes late', () =>
  withApp({ device: small('dayu200') }, async (app) => {
    const first = await heldPhoto(app, 'red');
    await skipUntil(app, 'the timeout', () => app.ui.find('notice-photoLate'));
    app.machine.scene = plain('green');
    await app.takePhoto();
    first.release();
    await app.ui.until('both photos', () => app.gallery.length === 2);
    assert.deepEqual(await galleryColours(app), ['green', 'red']);
  }));

test('keeps three photos that arrive as 2, 3, 1, and the thumbnail opens the one that it shows', () =>
  withApp({}, async (app) => {
    const held = [await heldPhoto(app, 'red'), await heldPhoto(app, 'green'), await heldPhoto(app, 'blue')];
    for (const [index, colour] of [
      [1, 'green'],
      [2, 'blue'],
      [0, 'red'],
    ] as const) {
      held[index].release();
      await app.ui.until(colour, () => thumbnailColour(app) === colour);
    }
    assert.deepEqual(await galleryColours(app), ['green', 'blue', 'red']);
    await app.ui.tap('thumbnail');
    const want = await app.ui.until('the gallery', () => passed(app, 'UIAbilityContext.startAbility')[0]);
    assert.equal(want.uri, app.gallery[2].uri);
    assert.deepEqual(app.logged('notice:'), []);
  }));

test('waits for a photo on its way before it switches cameras', () =>
  withApp({}, async (app) => {
    const delivery = await heldPhoto(app, 'red');
    await app.ui.tap('switch');
    await app.machine.clock.skip(1000);
    delivery.release();
    await runsOn(app, 'front');
    assert.deepEqual(await galleryColours(app), ['red']);
  }));

test('says so when the camera refuses a capture, and the shutter still works', () =>
  withApp({}, async (app) => {
    app.machine.calls.fail('camera.PhotoOutput.capture', 7400201, 1);
    await app.ui.tap('shutter');
    await app.ui.waitFor('notice-photoFailed');
    await app.takePhoto();
  }));

for (const silentRoutes of [['photoAssetAvailable'], ['photoAssetAvailable', 'photoAvailable']] as const) {
  test(`finds another route when ${silentRoutes.join(' and ')} stay silent, and remembers it`, async () => {
    const device = small('dayu200', (board) => (board.driver.silentRoutes = [...silentRoutes]));
    let dataDir;
    await withApp({ device }, async (app) => {
      dataDir = app.machine.dataDir;
      for (let press = 0; press < silentRoutes.length * 2; press++) {
        await app.ready();
        await app.ui.tap('shutter');
        await skipUntil(app, 'the timeout', () => app.logged('notice:').length > press);
        await app.ui.until('the session', () => app.logged('session started:').length > (press + 1) >> 1);
      }
      assert.deepEqual(corners(await decoded((await app.takePhoto()).hostPath)), UPRIGHT);
    });
    await withApp({ device, dataDir }, async (app) => {
      await app.takePhoto();
      assert.deepEqual(app.logged('notice:'), ['photoKept', 'saved']);
      assert.deepEqual(keptFiles(app), []);
    });
  });
}

test('keeps the final image in the app when the gallery silently fails to save it', () =>
  withApp({}, async (app) => {
    app.machine.calls.fail('media.saveCameraPhoto', 14000011);
    await app.ui.tap('shutter');
    await app.ui.waitFor('notice-photoKept');
    const asset = await app.ui.until('the final image', () =>
      app.machine
        .service(Gallery)
        .unsaved()
        .find((one) => one.final),
    );
    const keptJpeg = () => keptFiles(app).filter((file) => file.endsWith('.jpg'));
    await app.ui.until('the kept copy', () => readFileSync(keptJpeg()[0]).equals(readFileSync(asset.hostPath)));
    assert.deepEqual([keptJpeg().length, app.gallery.length], [1, 0]);
    await app.ui.tap('thumbnail');
    assert.deepEqual(corners(await app.ui.until('the photo', () => pictureIn(app, 'photo'))), UPRIGHT);
    await app.ui.tap('delete');
    await app.ui.tap('delete-for-good');
    await app.ui.waitFor('nothing-kept');
    assert.deepEqual(keptFiles(app), []);
  }));

test('shows the photo itself where there is no gallery app', () =>
  withApp({ device: small('dayu200', (board) => (board.gallery = false)) }, async (app) => {
    await app.takePhoto();
    await app.ui.tap('thumbnail');
    assert.deepEqual(corners(await app.ui.until('the photo', () => pictureIn(app, 'photo'))), UPRIGHT);
    await app.ui.back();
    await app.ready();
  }));

test('keeps the thumbnail across a restart, until its photo is deleted in the gallery', async () => {
  const device = small('dayu200');
  let dataDir;
  await withApp({ device, scene: plain('green') }, async (app) => {
    dataDir = app.machine.dataDir;
    await app.takePhoto();
    await app.ui.until('green', () => thumbnailColour(app) === 'green');
  });
  await withApp({ device, dataDir }, async (app) => {
    await app.ui.until('green', () => thumbnailColour(app) === 'green');
    app.machine.world.foreground.value = false;
    await app.ui.settle();
    app.machine.service(Gallery).remove(app.gallery[0]);
    app.machine.world.foreground.value = true;
    await app.ui.until('no thumbnail', () => !thumbnailColour(app));
  });
});
