import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { chooseLook, takeWithLook } from '../../cli/looks';
import { Gallery } from '../../kits';
import { framesFlow, keptFiles, passed, runsOn, skipUntil, withApp } from './harness';
import { cornerLevels, developed, expectLevels, GREYS, isGrey, PLAIN, showsLevels, tinyPhone } from './looks';
import { exifOf } from './media';
import { colourAt, decoded, onScreen, pictureIn, plain } from './pictures';

const END_OF_IMAGE = Buffer.from([0xff, 0xd9]);
const photoAt = (app, index) => decoded(app.gallery[index].hostPath);
const withLooks = (use, change?) =>
  withApp({ device: tinyPhone(change) }, async (app) => {
    await chooseLook(app, 'mono');
    await use(app);
  });

/** Presses the shutter, and holds back the call of this name that follows. */
async function pressHolding(app, name) {
  await app.ready();
  const held = app.machine.calls.hold(name);
  await app.ui.tap('shutter');
  await held.reached;
  return held;
}

test('field case 15: a look that is chosen just before the shutter is the one in the photo, as on screen', () =>
  withLooks(async (app) => {
    const seen = new Set<string>();
    for (const [index, look] of ['film', 'mono', 'vivid', 'warm', 'cool', 'natural'].entries()) {
      await app.ready();
      await app.ui.tap(`look-${look}`);
      await app.ui.tap('shutter');
      await developed(app, index + 1);
      await app.ui.until('the final image', () => app.gallery[index].final);
      const levels = cornerLevels(await photoAt(app, index));
      await showsLevels(app, levels);
      expectLevels(levels, look === 'mono' ? GREYS : PLAIN, ['mono', 'natural'].includes(look) ? 3 : 60);
      seen.add(String(levels));
    }
    assert.equal(seen.size, 6);
    assert.equal(app.machine.calls.count('media.replace'), 5, 'natural leaves the photo as the camera made it');
  }));

test('a look at half strength lies halfway, on screen and in the photo', () =>
  withLooks(async (app) => {
    await app.ui.tap('strength');
    assert.equal(app.ui.find('strength-value')?.text, '50%');
    const halfway = PLAIN.map((level, index) => (level + GREYS[index]) / 2);
    await showsLevels(app, halfway);
    expectLevels(cornerLevels(await decoded((await takeWithLook(app, 'mono')).hostPath)), halfway);
  }));

for (const photoRotation of ['pixels', 'exif']) {
  test(`keeps the size, the turn and the tags, with the turn in the ${photoRotation}`, () =>
    withLooks(
      async (app) => {
        app.machine.world.fix.value = { latitude: 31.25, longitude: 121.5, altitude: 4 };
        await app.inSettings('geotag');
        for (const [id, held, size] of [
          ['back', 90, [500, 376]],
          ['front', 0, [306, 408]],
        ] as const) {
          await runsOn(app, id);
          app.machine.world.held.value = held;
          await app.ui.waitFor('thumbnail', (node) => (node.attributes.rotate!.angle + held) % 360 === 0);
          const { hostPath } = await takeWithLook(app, 'mono');
          const photo = await decoded(hostPath);
          expectLevels(cornerLevels(photo), GREYS);
          assert.deepEqual([photo.width, photo.height], size);
          const { Model, GPSLatitude } = await exifOf(hostPath);
          assert.deepEqual([Model, GPSLatitude], [id, 31.25]);
          const bytes = readFileSync(hostPath);
          assert.equal(bytes.indexOf(END_OF_IMAGE), bytes.length - 2, 'nothing of the plain photo is left behind it');
          await app.ui.tap('switch');
        }
      },
      (phone) => (phone.driver.photoRotation = photoRotation),
    ));
}

test('zoom, flash and focus reach the C session, and the ArkTS one is released first', () =>
  withApp({ device: tinyPhone() }, async (app) => {
    await app.ready();
    await app.ui.tap('zoom-2');
    const release = app.machine.calls.hold('camera.Session.release');
    await app.ui.tap('mode-looks');
    await release.reached;
    assert.equal(app.machine.ledger.count('Camera_Input'), 0);
    release.release();
    await app.ready();
    assert.equal(app.machine.ledger.count('Camera_CaptureSession'), 1);
    await app.ui.waitForGone('cover');
    for (const id of ['flash', 'flash', 'viewfinder', 'exposure']) {
      await app.ui.tap(id);
    }
    await app.ui.drag('exposure', { x: 300 });
    assert.equal(Number(passed(app, 'camera.Session.setFocusPoint').at(-1)).toFixed(2), '0.50');
    const { DigitalZoomRatio, Flash, ExposureCompensation } = await exifOf((await takeWithLook(app, 'warm')).hostPath);
    assert.deepEqual([DigitalZoomRatio, Flash, ExposureCompensation], [2, 1, 4]);
  }));

test('the quick image makes the thumbnail, and final images that come out of order keep their own looks', () =>
  withLooks(async (app) => {
    const stages = [];
    for (const [colour, look] of [
      ['red', 'mono'],
      ['blue', 'vivid'],
      ['yellow', 'mono'],
    ] as const) {
      app.machine.scene = plain(colour);
      await app.ui.tap(`look-${look}`);
      stages.push(await pressHolding(app, 'media.secondStage'));
      await app.ui.until('the thumbnail', () => {
        const thumbnail = pictureIn(app, 'thumbnail');
        return thumbnail && isGrey(thumbnail) === (look === 'mono');
      });
    }
    assert.ok(app.ui.find('developing'));
    await app.ui.tap('look-warm');
    for (const [done, index] of [1, 2, 0].entries()) {
      stages[index].release();
      await developed(app, done + 1);
    }
    const [first, second, third] = await Promise.all([0, 1, 2].map((index) => photoAt(app, index)));
    expectLevels(
      [first, third].map(({ data }) => data[0]),
      [GREYS[0], GREYS[9]],
    );
    assert.deepEqual([isGrey(first), colourAt(second, 0.5, 0.5), isGrey(third)], [true, 'blue', true]);
    assert.deepEqual([first.width, second.width, third.width], [376, 376, 376]);
    await app.ui.waitForGone('developing');
  }));

test('a press with another look waits for the photo before it, which could otherwise be taken for its own', () =>
  withLooks(async (app) => {
    const delivery = await pressHolding(app, 'camera.deliverPhoto');
    await app.ui.tap('look-natural');
    await app.ready();
    await app.ui.tap('shutter');
    await framesFlow(app);
    assert.equal(app.machine.calls.count('camera.PhotoOutput.capture'), 1);
    delivery.release();
    await developed(app, 2);
    assert.deepEqual([isGrey(await photoAt(app, 0)), isGrey(await photoAt(app, 1))], [true, false]);
  }));

test('a photo that comes after its time was up still gets its own look', () =>
  withLooks(async (app) => {
    const delivery = await pressHolding(app, 'camera.deliverPhoto');
    await app.machine.clock.skip(6100);
    await app.ui.waitFor('notice-photoLate');
    await app.ui.tap('look-vivid');
    delivery.release();
    await developed(app, 1);
    assert.ok(isGrey(await photoAt(app, 0)));
  }));

test('whichever step of a look fails, the plain photo is in the gallery and the user is told', () =>
  withLooks(async (app) => {
    const steps = [
      'media.requestImage',
      'ndk.OH_ImageSourceNative_CreatePixelmap',
      'ndk.OH_PixelMap_AccessPixels',
      'ndk.OH_ImagePackerNative_PackToDataFromPixelmap',
      'media.replace',
    ];
    for (const [index, step] of steps.entries()) {
      app.machine.calls.fail(step, 1);
      await assert.rejects(takeWithLook(app, 'mono'), /The photo is saved without it/, step);
      app.machine.calls.heal(step);
      const photo = await photoAt(app, index);
      expectLevels(cornerLevels(photo), PLAIN);
      assert.equal(photo.width, 376);
    }
  }));

test('a final image that never comes leaves the quick one, and an end to the waiting', () =>
  withLooks(async (app) => {
    await pressHolding(app, 'media.secondStage');
    await app.ui.until('the request', () => app.machine.ledger.count('image request') && pictureIn(app, 'thumbnail'));
    while (!app.logged('notice:').includes('lookFailed')) {
      await app.machine.clock.skip(61_000);
      await app.machine.clock.delay(20);
    }
    await developed(app, 1);
    expectLevels(cornerLevels(await photoAt(app, 0)), PLAIN, 6);
  }));

test('closing the app before the final image leaves the plain photo, and the background leaves the look', async () => {
  let gallery;
  await withLooks(async (app) => {
    const stage = await pressHolding(app, 'media.secondStage');
    await app.ui.until('the thumbnail', () => pictureIn(app, 'thumbnail'));
    app.machine.world.foreground.value = false;
    await app.ui.until('the camera to close', () => app.machine.ledger.count('Camera_Input') === 0);
    stage.release();
    await developed(app, 1);
    app.machine.world.foreground.value = true;
    await pressHolding(app, 'media.secondStage');
    await app.ui.until('the photo', () => app.gallery.length === 2);
    gallery = app.gallery;
  });
  assert.ok(isGrey(await decoded(gallery[0].hostPath)));
  expectLevels(cornerLevels(await decoded(gallery[1].hostPath)), PLAIN, 6);
});

test('a photo that the gallery silently drops is kept in the app, with its look', () =>
  withLooks(async (app) => {
    app.machine.calls.fail('media.saveCameraPhoto', 1);
    await app.ui.tap('shutter');
    await app.ui.waitFor('notice-photoKept');
    assert.equal(app.machine.service(Gallery).list().length, 0);
    expectLevels(cornerLevels(await decoded(keptFiles(app)[0])), GREYS);
  }));

test('a camera that delivers no assets and takes no second preview still gives looks', () =>
  withLooks(
    async (app) => {
      assert.match(app.logged('session started:').at(-1)!, /streams=PS$/);
      for (const notice of ['photoLate', 'photoRouteChanged']) {
        await app.ready();
        await app.ui.tap('shutter');
        await skipUntil(app, notice, () => app.ui.find(`notice-${notice}`));
      }
      expectLevels(cornerLevels(await decoded((await takeWithLook(app, 'mono')).hostPath)), GREYS);
      assert.ok(isGrey(await onScreen(app)));
    },
    (phone) => {
      phone.driver.silentRoutes = ['photoAssetAvailable'];
      phone.cameras[0].streams = ['P', 'PS'];
    },
  ));

test('gives the camera up to another app, and takes it back', () =>
  withLooks(async (app) => {
    app.machine.world.cameraTakenByAnotherApp.value = true;
    await app.ui.waitFor('problem-inUse');
    app.machine.world.cameraTakenByAnotherApp.value = false;
    await skipUntil(app, 'the camera', () => !app.ui.find('problem-inUse'));
    await framesFlow(app);
  }));
