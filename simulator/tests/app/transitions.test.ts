import assert from 'node:assert/strict';
import { test } from 'node:test';
import { framesFlow, runsOn, skipUntil, small, withApp } from './harness';
import { corners, MIRRORED, pictureIn, UPRIGHT } from './pictures';

const animated = (app, id: string, attribute: string) =>
  app.ui.animations().filter((one) => one.id === id && one.attribute === attribute && one.durationMs > 0);

test('blinks black for 50 ms, and fades on a spring', () =>
  withApp({ device: small('dayu200') }, async (app) => {
    await app.ui.tap('shutter');
    const fade = await app.ui.until('the fade', () => animated(app, 'blink', 'opacity')[0]);
    const press = app.machine.calls.recent.find(({ name }) => name === 'camera.PhotoOutput.capture')!;
    assert.deepEqual([fade.from, fade.to], [1, 0]);
    assert.equal(fade.curve, 'interpolatingSpring(1, 1, 410, 38)');
    assert.ok(fade.at - press.at >= 49);
    await app.ui.until('the photo', () => app.gallery.length);
  }));

test('blurs the last frame over a change of mode, until the new stream starts', () =>
  withApp({ device: small('dayu200') }, async (app) => {
    await runsOn(app, 'lcam001');
    const firstFrame = app.machine.calls.hold('camera.firstFrame');
    await app.ui.tap('mode-video');
    assert.deepEqual(corners(await app.ui.until('the snapshot', () => pictureIn(app, 'cover'))), MIRRORED);
    await firstFrame.reached;
    const blur = await app.ui.until('the blur', () => animated(app, 'cover-picture', 'blur')[0]);
    assert.deepEqual([blur.to, blur.durationMs], [48, 200]);
    await app.machine.clock.skip(300);
    await app.ui.settle();
    assert.equal(app.ui.find('cover')!.attributes.opacity, 1);
    firstFrame.release();
    await app.ui.waitForGone('cover');
    assert.deepEqual(
      animated(app, 'cover', 'opacity').map(({ to }) => to),
      [0],
    );
  }));

test('shrinks and flips in two halves from the rear camera to the front', () =>
  withApp({}, async (app) => {
    await runsOn(app, 'back');
    await app.ui.tap('switch');
    assert.deepEqual(corners(await app.ui.until('the snapshot', () => pictureIn(app, 'cover'))), UPRIGHT);
    await app.ui.waitForGone('cover');
    const steps = (attribute: string, part: string) =>
      animated(app, 'cover-picture', attribute).map(({ to, durationMs }) => [to[part], durationMs]);
    assert.deepEqual(steps('rotate', 'angle'), [
      [90, 200],
      [180, 200],
    ]);
    assert.deepEqual(steps('scale', 'x'), [
      [0.75, 200],
      [1, 200],
    ]);
  }));

for (const call of ['image.createPixelMapFromSurface', 'camera.firstFrame']) {
  test(`lifts the cover when ${call} fails`, () =>
    withApp({}, async (app) => {
      await runsOn(app, 'back');
      app.machine.calls.fail(call, 62980115);
      await app.ui.tap('switch');
      await app.ui.waitFor('cover');
      await skipUntil(app, 'the cover to lift', () => !app.ui.find('cover'));
      await app.ui.until('the front camera', () => app.logged('session started:').at(-1)!.includes('front'));
    }));
}

for (const pauseMs of [0, 45, 130]) {
  test(`ends twenty taps, ${pauseMs} ms apart, in the last state asked for`, () =>
    withApp({}, async (app) => {
      await runsOn(app, 'back');
      const taps = [
        ...Array(4).fill(['switch', 'mode-video', 'switch', 'mode-photo']).flat(),
        'switch',
        'switch',
        'switch',
        'mode-video',
      ];
      for (const id of taps) {
        await app.ui.tap(id);
        await app.machine.clock.skip(pauseMs);
      }
      await app.ui.until('the last wish', () => app.logged('session started:').at(-1) === 'camera=front streams=PPV');
      await app.ui.waitForGone('cover');
      await framesFlow(app);
      await app.ui.until('the snapshots to go', () => app.machine.ledger.count('image.PixelMap') === 0);
    }));
}
