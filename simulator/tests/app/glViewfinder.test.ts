import assert from 'node:assert/strict';
import { test } from 'node:test';
import { chooseLook, takeWithLook } from '../../cli/looks';
import { HostLibraries } from '../../ndk/services/HostLibraries';
import { framesFlow, runsOn, withApp } from './harness';
import { cornerLevels, expectLevels, GREYS, isGrey, showsLevels, tinyPhone, untilDrawn } from './looks';
import { played } from './media';
import { corners, decoded, MIRRORED, onScreen, painted, pictureIn, plain, UPRIGHT } from './pictures';

const usesGl = (app) => app.ui.surface('preview')?.drawnByApp;

async function switchZebra(app, on: boolean) {
  const sessions = app.logged('session started:').length;
  await app.inSettings('show-zebra');
  await app.ui.until('a new session', () => app.logged('session started:').length > sessions);
  await framesFlow(app);
  assert.equal(usesGl(app), on);
}

function share({ data }, isMark: (red: number, green: number) => boolean) {
  return data.filter((red, at) => at % 4 === 0 && isMark(red, data[at + 1])).length / (data.length / 4);
}

test('field case 14: frames come in every state as effects go on and off ten times', () =>
  withApp({ device: tinyPhone() }, async (app) => {
    await framesFlow(app);
    assert.equal(app.machine.calls.count('ndk.eglInitialize'), 0, 'the plain path is the default');
    for (let turn = 0; turn < 20; turn++) {
      await switchZebra(app, turn % 2 === 0);
    }
    await app.ui.until('GL to end', () => app.machine.ledger.count('EGLContext') === 0);
  }));

for (const [screen, turns] of [
  ['portrait', [90, 270]],
  ['portrait', [270, 90]],
  ['landscape', [90, 270]],
] as const) {
  test(`matches the plain viewfinder on a ${screen} panel, for a rear sensor at ${turns[0]} and a front one at ${turns[1]}`, () => {
    const device = tinyPhone((phone) => {
      turns.forEach((turn, index) => (phone.cameras[index].orientation = turn));
      Object.assign(phone.screen, screen === 'landscape' && { width: 1920, height: 1200, dpi: 240 });
    });
    return withApp({ device }, async (app) => {
      for (const [id, expected] of [
        ['back', UPRIGHT],
        ['front', MIRRORED],
      ] as const) {
        await runsOn(app, id);
        const direct = await onScreen(app);
        await switchZebra(app, true);
        const drawn = await onScreen(app);
        assert.deepEqual([corners(drawn), drawn.width, drawn.height], [expected, direct.width, direct.height]);
        const differing = drawn.data.filter((level, at) => Math.abs(level - direct.data[at]) > 3).length;
        assert.ok(differing < drawn.data.length / 200, `${differing} levels differ`);
        await switchZebra(app, false);
        await app.ui.tap('switch');
      }
    });
  });
}

test('stripes mark only highlights, peaking only edges, and neither is in the photo', () =>
  withApp({ device: tinyPhone(), scene: plain('yellow') }, async (app) => {
    const stripes = (pixels) => share(pixels, (red, green) => red === 38 && green === 38);
    const peaks = (pixels) => share(pixels, (red, green) => red === 255 && green < 30);
    await app.inSettings('show-zebra', 'show-peaking');
    await chooseLook(app, 'mono');
    await untilDrawn(app, 'preview', 'a clean picture', (view) => isGrey(view) && stripes(view) + peaks(view) === 0);
    app.machine.scene = painted((x) => (x < 0 ? 'white' : 'black'));
    await untilDrawn(app, 'preview', 'an edge', (view) => peaks(view) > 0.005 && peaks(view) < 0.05 && !stripes(view));
    await app.ui.waitForGone('cover');
    await app.ui.tap('viewfinder');
    await app.ui.drag('exposure', { x: 20 });
    await untilDrawn(app, 'preview', 'stripes on one half', (view) => Math.abs(stripes(view) - 0.2) < 0.07);
    const photo = await decoded((await takeWithLook(app, 'mono')).hostPath);
    assert.equal(
      share(photo, (red, green) => Math.abs(red - green) > 8),
      0,
    );
    assert.ok(Math.abs(share(photo, (red) => red > 240) - 0.5) < 0.02);
  }));

test('a video is recorded clean while the viewfinder shows peaking', () =>
  withApp({ device: tinyPhone() }, async (app) => {
    await app.inSettings('show-peaking');
    await app.ui.tap('mode-video');
    const { picture } = await played((await app.recordVideo(0.3)).hostPath);
    const peaks = (pixels) => share(pixels, (red, green) => red > 240 && green < 40);
    await untilDrawn(app, 'preview', 'peaking', (view) => peaks(view) > 0.005);
    assert.deepEqual([corners(picture), peaks(picture)], [UPRIGHT, 0]);
  }));

test('recovers from the background, a new shape and a reset of the GPU, and covers a switch with the look', () =>
  withApp({ device: tinyPhone() }, async (app) => {
    const { world, ledger, calls } = app.machine;
    await chooseLook(app, 'mono');
    await showsLevels(app, GREYS);
    world.foreground.value = false;
    await app.ui.until('the camera to close', () => ledger.count('Camera_Input') === 0);
    world.foreground.value = true;
    await framesFlow(app);

    await app.ui.tap('aspect');
    await untilDrawn(app, 'preview', '16:9', ({ width, height }) => Math.abs(height / width - 16 / 9) < 0.03);
    await showsLevels(app, GREYS);

    app.machine.service(HostLibraries).resetGpu();
    await app.ui.until('a new context', () => calls.count('ndk.eglCreateContext') === 2);
    await framesFlow(app);
    await showsLevels(app, GREYS);
    assert.equal(app.ui.find('gl-failed'), undefined);

    await app.ui.waitForGone('cover');
    await app.ui.tap('switch');
    expectLevels(cornerLevels(await app.ui.until('the cover', () => pictureIn(app, 'cover'))), GREYS);
  }));

test('without EGL the viewfinder is plain and says why, photos get their look, and GL is tried again later', () =>
  withApp({ device: tinyPhone() }, async (app) => {
    app.machine.calls.fail('ndk.eglInitialize', 1);
    const photo = await takeWithLook(app, 'mono');
    assert.match(app.ui.find('gl-failed')!.text!, /graphics driver failed \(error 12289\)/);
    assert.deepEqual([corners(await onScreen(app)), usesGl(app)], [UPRIGHT, false]);
    expectLevels(cornerLevels(await decoded(photo.hostPath)), GREYS);

    app.machine.calls.heal('ndk.eglInitialize');
    await app.ui.tap('mode-photo');
    await app.ui.waitForGone('gl-failed');
    await app.ui.tap('mode-looks');
    await showsLevels(app, GREYS);
  }));
