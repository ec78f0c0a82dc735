import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { test } from 'node:test';
import { CameraService } from '../../kits';
import { framesFlow, runsOn, skipUntil, small, withApp } from './harness';
import { exifOf } from './media';
import {
  brightExtent,
  circle,
  colourAt,
  corners,
  decoded,
  meanLevel,
  MIRRORED,
  onScreen,
  painted,
  plain,
  UPRIGHT,
} from './pictures';

const quick = () => small('phone', (phone) => (phone.twoStagePhoto = false));
const driver = (app) => app.machine.service(CameraService).session.controls;
const photo = async (app) => decoded((await app.takePhoto()).hostPath);
const near = (actual: number, expected: number, within: number) =>
  assert.ok(Math.abs(actual - expected) <= within, `${actual} is not within ${within} of ${expected}`);

function inViewfinder(app, x: number, y: number) {
  const { bounds } = app.ui.find('viewfinder');
  return { x: bounds.x + bounds.width * x, y: bounds.y + bounds.height * y };
}

test('zooms the photo by a preset and by a pinch, within the range', () =>
  withApp({ device: quick(), scene: circle(0.03) }, async (app) => {
    const width = async () => brightExtent(await photo(app)).width;
    const unzoomed = await width();
    await app.ui.tap('zoom-2');
    near((await width()) / unzoomed, 2, 0.05);
    await app.ui.pinch('viewfinder', 1.5);
    const pinched = driver(app).zoom;
    near(pinched, 3, 0.4);
    near((await width()) / unzoomed, pinched, 0.1);
    await app.ui.pinch('viewfinder', 0.1);
    assert.equal(driver(app).zoom, 1);
  }));

test('fires the flash when it is on, and on auto only in the dark', () =>
  withApp({ device: quick(), scene: plain('white') }, async (app) => {
    const fired = async () => (await exifOf((await app.takePhoto()).hostPath)).Flash;
    assert.equal(await fired(), 0);
    await app.ui.tap('flash');
    assert.equal(await fired(), 0);
    app.machine.scene = plain('black');
    assert.equal(await fired(), 1);
    await app.ui.tap('flash');
    app.machine.scene = plain('white');
    assert.equal(await fired(), 1);
  }));

test('lights the viewfinder with the torch, which does not come back after the background', () =>
  withApp({ scene: plain('green') }, async (app) => {
    await app.ready();
    const unlit = meanLevel(await onScreen(app));
    await app.ui.tap('torch');
    await framesFlow(app);
    assert.ok(meanLevel(await onScreen(app)) > unlit * 1.15);
    app.machine.world.foreground.value = false;
    await app.ui.until('the session to end', () => app.logged('session ended:').length);
    app.machine.world.foreground.value = true;
    await app.ready();
    assert.equal(driver(app).flash, 'off');
  }));

test('focuses and meters on the very spot that was tapped, on both sides, and then follows the scene again', () => {
  const device = small('phone', (phone) => (phone.cameras[1].focus = true));
  const scene = painted((x, y) => (Math.hypot(x + 0.15, y + 0.25) < 0.04 ? 'red' : 'black'));
  return withApp({ device, scene }, async (app) => {
    for (const [id, x] of [
      ['back', 0.3],
      ['front', 0.7],
    ] as const) {
      await runsOn(app, id);
      assert.equal(colourAt(await onScreen(app), x, 0.25), 'red');
      const finger = inViewfinder(app, x, 0.25);
      await app.ui.tapAt(finger);
      const { bounds } = await app.ui.waitFor('focus-ring');
      near(Math.hypot(bounds.x + bounds.width / 2 - finger.x, bounds.y + bounds.height / 2 - finger.y), 0, 1);
      const frame = app.ui.surface('preview')!.latest!;
      const sensor = { ...frame, data: await frame.rgba(frame.width, frame.height) };
      for (const point of [driver(app).focusPoint, driver(app).meteringPoint]) {
        assert.equal(colourAt(sensor, point.x, point.y), 'red');
      }
      assert.equal(driver(app).focus, 'once');
      await skipUntil(app, 'the ring to go', () => !app.ui.find('focus-ring'));
      assert.equal(driver(app).focus, 'continuous');
      await app.ui.tap('switch');
    }
  });
});

test('locks on a long press until the next tap, and the slider changes the exposure', () =>
  withApp({ device: quick(), scene: plain('green') }, async (app) => {
    const normal = meanLevel(await photo(app));
    await app.ui.longPress(inViewfinder(app, 0.5, 0.3));
    await app.machine.clock.skip(10_000);
    assert.deepEqual([driver(app).focus, driver(app).exposure], ['once', 'locked']);
    assert.ok(app.ui.find('locked'));
    await app.ui.drag('exposure', { x: -50 });
    const { hostPath } = await app.takePhoto();
    const { ExposureCompensation: stops } = await exifOf(hostPath);
    assert.ok(stops < -1);
    near(meanLevel(await decoded(hostPath)) / normal, 2 ** (stops / 2.2), 0.03);
    await app.ui.tapAt(inViewfinder(app, 0.5, 0.3));
    assert.deepEqual(
      [driver(app).focus, driver(app).exposure, driver(app).exposureBias],
      ['continuous', 'continuous', 0],
    );
  }));

test('counts down 3 and 10 seconds, and a second press or the background cancels', () =>
  withApp({ device: small('dayu200') }, async (app) => {
    const { clock, calls, world } = app.machine;
    const captures = () => calls.recent.filter(({ name }) => name === 'camera.PhotoOutput.capture');
    for (const [index, seconds] of [3, 10].entries()) {
      await app.ui.tap('timer');
      await app.ready();
      const pressedAt = clock.uptime();
      await app.ui.tap('shutter');
      assert.deepEqual(app.ui.texts('countdown'), [String(seconds)]);
      await clock.skip(seconds * 1000);
      await app.ui.until('the photo', () => app.gallery.length > index);
      assert.ok(captures()[index].at - pressedAt >= seconds * 1000 - 20);
    }
    for (const cancel of [() => app.ui.tap('shutter'), () => (world.foreground.value = false)]) {
      await app.ui.tap('shutter');
      await app.ui.waitFor('countdown');
      await cancel();
      await clock.skip(11_000);
      assert.equal(calls.count('camera.PhotoOutput.capture'), 2);
    }
  }));

test('takes photos in the chosen shape, size and quality', () =>
  withApp({ device: quick(), scene: circle() }, async (app) => {
    const size = async () => photo(app).then(({ width, height }) => [width, height]);
    const rebuilt = async (change: () => Promise<void>) => {
      await app.ready();
      const sessions = app.logged('session started:').length;
      await change();
      await app.ui.until('a new session', () => app.logged('session started:').length > sessions);
    };
    await rebuilt(() => app.inSettings('photo-size-640x480'));
    assert.deepEqual(await size(), [480, 640]);
    await rebuilt(() => app.ui.tap('aspect'));
    assert.deepEqual(await size(), [562, 1000]);
    const { width, height } = app.ui.find('viewfinder')!.bounds;
    near(height / width, 16 / 9, 0.01);
    await app.inSettings('quality-low');
    assert.ok(statSync((await app.takePhoto()).hostPath).size < statSync(app.gallery[1].hostPath).size * 0.9);
  }));

test('mirrors selfies only when asked, and never the rear camera', () =>
  withApp({ device: quick() }, async (app) => {
    await app.inSettings('mirror');
    assert.deepEqual(corners(await photo(app)), UPRIGHT);
    await app.ui.tap('switch');
    await runsOn(app, 'front');
    assert.deepEqual(corners(await photo(app)), MIRRORED);
    app.machine.world.held.value = 90;
    await app.ui.waitFor('thumbnail', (node) => node.attributes.rotate!.angle === -90);
    assert.deepEqual(corners(await photo(app)), MIRRORED);
  }));

test('tags a photo only with the setting on, the permission given and a fresh fix', () =>
  withApp({ device: small('dayu200') }, async (app) => {
    const { world, dialogs, clock } = app.machine;
    const place = async () => (await exifOf((await app.takePhoto()).hostPath)).GPSPosition;
    world.fix.value = { latitude: -33.85, longitude: 151.2, altitude: 5 };
    assert.equal(await place(), undefined);
    dialogs.automatic.set('permission', 'Deny');
    await app.inSettings('geotag');
    await app.ui.waitFor('notice-locationRefused');
    assert.equal(await place(), undefined);
    await app.inSettings('geotag');
    assert.equal(await place(), '-33.85 151.2');
    world.fix.value = undefined;
    app.machine.world.foreground.value = false;
    await app.ui.until('the session to end', () => app.logged('session ended:').length);
    await clock.skip(125_000);
    app.machine.world.foreground.value = true;
    assert.equal(await place(), undefined);
  }));

test('takes a photo with a volume key, unless that is switched off', () =>
  withApp({ device: small('dayu200') }, async (app) => {
    await app.ready();
    await app.ui.key('KEYCODE_VOLUME_DOWN');
    await app.ui.until('the photo', () => app.gallery.length === 1);
    await app.inSettings('volume-keys');
    await app.ready();
    await app.ui.key('KEYCODE_VOLUME_UP');
    assert.equal(app.machine.calls.count('camera.PhotoOutput.capture'), 1);
  }));

test('draws a face box on the face, on the rear and on the mirrored front camera', () => {
  const scene = painted((x, y) => (x > -0.3 && x < -0.1 && y > -0.3 && y < -0.05 ? 'yellow' : 'black'));
  const prepare = ({ world }) => (world.faces.value = [{ left: 0.2, top: 0.2, width: 0.2, height: 0.25 }]);
  return withApp({ scene, prepare }, async (app) => {
    for (const id of ['back', 'front']) {
      await runsOn(app, id);
      const box = (await app.ui.waitFor('face-0')).bounds;
      const view = app.ui.find('viewfinder')!.bounds;
      const picture = await onScreen(app);
      const at = (x: number, y: number) =>
        colourAt(
          picture,
          (box.x + box.width * x - view.x) / view.width,
          (box.y + box.height * y - view.y) / view.height,
        );
      assert.deepEqual(
        [at(0.05, 0.05), at(0.95, 0.95), at(-0.05, 0.5), at(0.5, 1.05)],
        ['yellow', 'yellow', 'black', 'black'],
      );
      await app.ui.tap('switch');
    }
    app.machine.world.faces.value = [];
    await runsOn(app, 'back');
    await app.ui.waitForGone('face-0');
  });
});

test('hides the controls that the board lacks, though it advertises a flash', () =>
  withApp({ device: small('dayu200') }, async (app) => {
    await app.ready();
    assert.deepEqual(
      ['flash', 'torch', 'zoom-1', 'switch', 'aspect'].filter((id) => app.ui.find(id)),
      [],
    );
    await app.ui.tap('settings');
    assert.equal(app.ui.find('mirror')!.enabled, false);
  }));

test('takes one photo after another where the driver sends no capture events', () =>
  withApp({ device: quick(), prepare: ({ calls }) => calls.fail('camera.captureEvents', 0) }, async (app) => {
    await app.takePhoto();
    await app.takePhoto();
    assert.deepEqual(app.logged('notice:'), []);
  }));

test('holds the shutter from the start of an exposure until the driver is ready', () =>
  withApp({ device: quick() }, async (app) => {
    await app.ready();
    const [exposure, delivery] = ['camera.exposure', 'camera.deliverPhoto'].map((name) => app.machine.calls.hold(name));
    await app.ui.tap('shutter');
    await exposure.reached;
    assert.equal(app.ui.find('shutter')!.enabled, false);
    exposure.release();
    await app.ready();
    delivery.release();
    await app.ui.until('the photo', () => app.gallery.length === 1);
  }));
