import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { test } from 'node:test';
import { Operator } from '../../cli/Operator';
import { CameraService, Permissions } from '../../kits';
import { MICROPHONE } from '../../kits/ability/Permissions';
import { framesFlow, keptFiles, runsOn, skipUntil, small, withApp } from './harness';
import { audible, played } from './media';
import { brightExtent, circle, corners, onScreen, pictureIn, UPRIGHT } from './pictures';

const MB = 1_000_000;
const board = () => small('dayu200');
const keptVideos = (app) => keptFiles(app).filter((file) => file.endsWith('.mp4'));
const between = (value: number, least: number, most: number) =>
  assert.ok(value >= least && value <= most, `${value} is not from ${least} to ${most}`);

async function startRecording(app) {
  await app.ui.tap('mode-video');
  await app.ready();
  await app.ui.tap('shutter');
  await app.ui.waitFor('running-time');
  await framesFlow(app);
}

async function stopAndSave(app) {
  const before = app.logged('notice: saved').length;
  await app.ui.tap('shutter');
  await app.ui.until('the video', () => app.logged('notice: saved').length > before);
  return app.gallery.at(-1).hostPath;
}

test('records although its folder could not be made at launch', () =>
  withApp({ device: board(), prepare: ({ calls }) => calls.fail('fileIo.mkdirSync', 13900025) }, async (app) => {
    await app.ready();
    assert.equal(app.logged('listing the kept files failed').length, 1);
    app.machine.calls.heal('fileIo.mkdirSync');
    await startRecording(app);
    assert.ok(statSync(await stopAndSave(app)).size > 0);
  }));

/** The seconds for which the recorder ran, by the calls that it got. A slow machine adds to any fixed figure. */
function secondsRecorded(app) {
  const calls = app.machine.calls.recent.filter(({ name }) => /AVRecorder\.(start|pause|resume|stop)/.test(name));
  const spans = calls.map(({ name, at }, index) => (/start|resume/.test(name) ? calls[index + 1].at - at : 0));
  return spans.reduce((a, b) => a + b) / 1000;
}

test('records upright and unmirrored with sound, on both sides and however it is held', () =>
  withApp({}, async (app) => {
    for (const [id, held] of [
      ['back', 0],
      ['front', 90],
      ['back', 270],
      ['front', 180],
    ] as const) {
      await runsOn(app, id);
      app.machine.world.held.value = held;
      await app.ui.waitFor('thumbnail', (node) => (node.attributes.rotate!.angle + held) % 360 === 0);
      await framesFlow(app);
      await startRecording(app);
      const { codecs, picture, complaints } = await played(await stopAndSave(app));
      assert.deepEqual([codecs, complaints, corners(picture)], [['h264', 'aac'], '', UPRIGHT], `${id} at ${held}`);
      assert.equal(picture.width > picture.height, held % 180 === 90);
      assert.deepEqual(corners(pictureIn(app, 'thumbnail')!), UPRIGHT);
      await app.ui.tap('switch');
    }
    assert.deepEqual(keptVideos(app), []);
  }));

test('leaves a pause out of the file and the running time, and a muted stretch silent', () =>
  withApp({ device: board() }, async (app) => {
    const { clock } = app.machine;
    await startRecording(app);
    await clock.skip(1000);
    await app.ui.tap('pause');
    await app.ui.waitFor('pause', (node) => node.label === 'Resume');
    const atPause = app.ui.texts('running-time');
    await clock.skip(20_000);
    assert.deepEqual(app.ui.texts('running-time'), atPause);
    await app.ui.tap('pause');
    await app.ui.tap('sound');
    await app.ui.until('the mute', () => app.machine.ledger.count('muted microphone'));
    await clock.skip(1000);
    const file = await stopAndSave(app);
    between((await played(file)).seconds - secondsRecorded(app), -0.5, 0.5);
    const sound = await audible(file);
    assert.deepEqual([sound[3], sound.at(-4)], [true, false]);
    assert.equal(app.machine.ledger.count('muted microphone'), 0);
  }));

test('unmutes the system at the next start when it was killed while muted', async () => {
  const killed = await Operator.boot({ device: board(), scene: circle() });
  await startRecording(killed);
  await killed.ui.tap('sound');
  await killed.ui.until('the mute', () => killed.machine.ledger.count('muted microphone'));
  await killed.simulator.kill();
  await withApp({ device: board(), dataDir: killed.machine.dataDir }, async (app) => {
    await app.ready();
    await app.ui.until('the microphone', () => app.machine.ledger.count('muted microphone') === 0);
    assert.equal(keptVideos(app).length, 1);
  });
});

test('unmutes the system as soon as a revoked microphone permission is back', () =>
  withApp({ device: board() }, async (app) => {
    const { ledger, world } = app.machine;
    await startRecording(app);
    await app.ui.tap('sound');
    await app.ui.until('the mute', () => ledger.count('muted microphone'));
    app.machine.service(Permissions).revoke(MICROPHONE);
    world.foreground.value = false;
    await app.ui.until('the refusal', () => app.logged('switching the microphone failed').length);
    await app.ui.until('the end of the session', () => ledger.count('camera.CameraInput') === 0);
    app.machine.service(Permissions).grant(MICROPHONE);
    world.foreground.value = true;
    await app.ui.until('the microphone', () => ledger.count('muted microphone') === 0);
  }));

test('zooms, lights and stabilises while it records, and refuses the other camera with a reason', () =>
  withApp({ scene: circle(0.05) }, async (app) => {
    await startRecording(app);
    const unzoomed = brightExtent(await onScreen(app)).width;
    await app.ui.tap('zoom-2');
    await framesFlow(app);
    between(brightExtent(await onScreen(app)).width / unzoomed, 1.9, 2.1);
    await app.ui.tap('torch');
    const { flash, stabilisation } = app.machine.service(CameraService).session!.controls;
    assert.deepEqual([flash, stabilisation], ['torch', 'auto']);
    await app.ui.tap('switch');
    await app.ui.waitFor('notice-busyRecording');
    assert.equal((await played(await stopAndSave(app))).complaints, '');
    assert.ok(app.logged('session started:').every((line) => line.startsWith('camera=back')));
  }));

test('records at the chosen size', () =>
  withApp({}, async (app) => {
    await app.inSettings('video-size-320x180');
    await startRecording(app);
    const { picture } = await played(await stopAndSave(app));
    assert.deepEqual([picture.width, picture.height], [180, 320]);
  }));

test('records in silence, and says so, without the microphone', () =>
  withApp({ device: board() }, async (app) => {
    await app.ready();
    app.machine.dialogs.automatic.set('permission', 'Deny');
    await startRecording(app);
    await app.ui.waitFor('notice-videoSilent');
    assert.deepEqual((await played(await stopAndSave(app))).codecs, ['h264']);
  }));

test('keeps a video that the user does not save, to be played and saved later', () =>
  withApp({ device: board() }, async (app) => {
    app.machine.dialogs.automatic.set('save-to-gallery', 'Deny');
    await startRecording(app);
    await app.ui.tap('shutter');
    await app.ui.waitFor('notice-videoKept');
    assert.deepEqual([keptVideos(app).length, app.gallery.length], [1, 0]);
    await app.ui.tap('thumbnail');
    await app.ui.waitFor('video');
    app.machine.dialogs.automatic.set('save-to-gallery', 'Allow');
    await app.ui.tap('save');
    await app.ui.waitFor('notice-saved');
    assert.deepEqual(keptVideos(app), []);
    assert.equal((await played(app.gallery[0].hostPath)).complaints, '');
  }));

for (const [cause, notice, interrupt, paused] of [
  ['the screen goes off', 'stoppedInBackground', (world) => (world.screenOn.value = false), false],
  ['the screen goes off during a pause', 'stoppedInBackground', (world) => (world.screenOn.value = false), true],
  ['the app goes to the background', 'stoppedInBackground', (world) => (world.foreground.value = false), false],
  ['the camera is unplugged', 'stoppedCameraLost', (world) => (world.unplugged.value = ['lcam001']), false],
  ['another app takes the camera', 'stoppedCameraLost', (world) => (world.cameraTakenByAnotherApp.value = true), false],
] as const) {
  test(`ends in one playable file of 8 s and a reason when ${cause}`, () =>
    withApp({ device: board() }, async (app) => {
      await startRecording(app);
      await app.machine.clock.skip(8000);
      if (paused) {
        await app.ui.tap('pause');
        await app.ui.waitFor('pause', (node) => node.label === 'Resume');
        await app.machine.clock.skip(5000);
      }
      interrupt(app.machine.world);
      await app.ui.until('the reason', () => app.logged('notice:').includes(notice));
      assert.equal(keptVideos(app).length, 1);
      const { seconds, complaints } = await played(keptVideos(app)[0]);
      assert.equal(complaints, '');
      between(seconds, 8, secondsRecorded(app) + 0.5);
    }));
}

test('stops cleanly as 60 MB fill at 2 MB/s, and then refuses to start with 10 MB', () =>
  withApp({ device: board() }, async (app) => {
    const { clock, world } = app.machine;
    world.freeBytes.value = 60 * MB;
    await startRecording(app);
    const filling = clock.every(100, () => {
      world.freeBytes.value -= app.ui.find('running-time') ? 0.2 * MB : 0;
    });
    await clock.skip(15_000);
    await skipUntil(app, 'the stop', () => !app.ui.find('running-time'));
    clock.cancel(filling);
    await app.ui.waitFor('notice-stoppedStorageFull');
    assert.equal((await played(keptVideos(app)[0])).complaints, '');
    world.freeBytes.value = 10 * MB;
    await app.ready();
    await app.ui.tap('shutter');
    await app.ui.waitFor('notice-storageFull');
    await app.ui.tap('mode-photo');
    await app.ui.until('one file', () => keptFiles(app).length === 1);
  }));

test('has a thumbnail of a video that began before there was a frame to copy', () =>
  withApp({ device: small('dayu200') }, async (app) => {
    await app.ui.tap('mode-video');
    await app.ready();
    app.machine.calls.fail('image.createPixelMapFromSurface', 62980115, 1);
    await app.recordVideo(0.6);
    assert.deepEqual(corners(await app.ui.until('the thumbnail', () => pictureIn(app, 'thumbnail'))), UPRIGHT);
  }));

test('takes no thumbnail from the frame that the camera before left on the screen', () =>
  withApp({}, async (app) => {
    await app.ui.tap('mode-video');
    await runsOn(app, 'back');
    const firstFrame = app.machine.calls.hold('camera.firstFrame');
    await app.ui.tap('switch');
    await firstFrame.reached;
    await app.ready();
    await app.ui.tap('shutter');
    firstFrame.release();
    await app.ui.waitFor('running-time');
    await framesFlow(app);
    await stopAndSave(app);
    assert.deepEqual(corners(await app.ui.until('the thumbnail', () => pictureIn(app, 'thumbnail'))), UPRIGHT);
  }));
