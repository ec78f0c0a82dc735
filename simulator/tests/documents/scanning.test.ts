import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'node:test';
import { Clerk } from '../../cli/Clerk';
import type { Operator } from '../../cli/Operator';
import { loadDevice } from '../../devices/loadDevice';
import { Display } from '../../runtime/Display';
import { PushedScene } from '../../scenes/openScene';
import { passed, runsOn, skipUntil, small, withApp } from '../app/harness';
import { colourAt, corners, onScreen, UPRIGHT } from '../app/pictures';
import { usabilityProblems } from '../app/usability';
import { markedPage, newFolder, photoOf, type Pose } from './pages';
import { pageNumbers, rendered } from './pdf';
import { tapAll } from './screens';

const PAGE_SECONDS = 60;

const picture = async (number: number, pose?: Pose) => (await photoOf(markedPage(number), pose)).image.png().toBuffer();

async function showing(number: number, pose?: Pose) {
  const scene = new PushedScene();
  await scene.push(await picture(number, pose));
  return scene;
}

const pagesTaken = (app: Operator, count: number) => app.ui.waitFor('scan-count', ({ text }) => text === String(count));
const captures = (app: Operator) => app.machine.calls.count('camera.PhotoOutput.capture');

/** Lets several times the wait for a still page go by, with frames analysed all the while. */
async function linger(app: Operator) {
  for (let step = 0; step < 5; step++) {
    await app.machine.clock.skip(350);
    await app.analysed();
  }
}

test('a video of three pages in turn becomes a PDF of three pages with no press of the shutter', async () => {
  const video = join(newFolder(), 'pages.mp4');
  const input = Buffer.concat(await Promise.all([1, 2, 3].map((number) => picture(number))));
  const stills = ['-f', 'image2pipe', '-framerate', `1/${PAGE_SECONDS}`, '-i', '-'];
  execFileSync('ffmpeg', ['-v', 'error', ...stills, '-vf', 'fps=1/2', '-c:v', 'mpeg4', '-q:v', '3', video], { input });
  await withApp({ scene: video }, async (app) => {
    await app.ui.tap('mode-scan');
    for (const count of [1, 2, 3]) {
      await pagesTaken(app, count);
      await linger(app);
      assert.equal(captures(app), count);
      await app.machine.clock.skip(count < 3 ? PAGE_SECONDS * 1000 : 0);
    }
    assert.deepEqual(usabilityProblems(app), []);
    await app.ui.tap('finish-scan');
    assert.deepEqual([await pageNumbers(await new Clerk(app).savePdf()), app.gallery], [[1, 2, 3], []]);
  });
});

test('the outline lies on the page, in a mirrored preview too, and the page is never mirrored', async () =>
  withApp({ scene: await showing(1, { roll: 0.25, distance: 1.5 }) }, async (app) => {
    const { ui, machine } = app;
    await app.inSettings('mirror');
    await tapAll(app, 'mode-scan', 'auto-capture');
    for (const [index, facing] of ['back', 'front'].entries()) {
      await runsOn(app, machine.device.cameras.find(({ position }) => position === facing)!.id);
      await linger(app);
      const { attributes, frame } = await ui.waitFor('outline');
      const { density } = machine.service(Display);
      const points = [...attributes.commands.matchAll(/([\d.]+) ([\d.]+)/g)].map(([, x, y]) => [
        x / density / frame.width,
        y / density / frame.height,
      ]);
      const shown = await onScreen(app);
      const [centreX, centreY] = [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis] / 4, 0));
      const onPaper = (reach: number) =>
        points.map(
          ([x, y]) => colourAt(shown, centreX + (x - centreX) * reach, centreY + (y - centreY) * reach) === 'white',
        );
      assert.deepEqual([onPaper(0.95), onPaper(1.05)], [Array(4).fill(true), Array(4).fill(false)], facing);
      assert.equal(captures(app), index);
      await ui.tap('shutter');
      await pagesTaken(app, index + 1);
      await ui.tap(index === 0 ? 'switch' : 'scanned');
    }
    assert.deepEqual((await rendered(await new Clerk(app).savePdf())).map(corners), [UPRIGHT, UPRIGHT]);
  }));

test('with no second stream, the shutter works and the page is found on the photo', async () => {
  const device = small('dayu200', ({ cameras }) => (cameras[0].streams = ['P', 'PS']));
  await withApp({ device, scene: await showing(6) }, async (app) => {
    await app.ui.tap('mode-scan');
    await app.ui.waitFor('advice-ready');
    await tapAll(app, 'shutter', 'scanned');
    const pdf = await new Clerk(app).savePdf();
    assert.deepEqual([await pageNumbers(pdf), (await rendered(pdf)).map(corners)], [[6], [UPRIGHT]]);
  });
});

test('on the board, waits for light, takes a page again when its photo fails, and tags it with no place', async () => {
  const scene = await showing(1, { light: 0.12 });
  await withApp({ device: loadDevice('dayu200'), scene }, async (app) => {
    await app.inSettings('geotag');
    await app.ui.tap('mode-scan');
    await app.ui.waitFor('advice-tooDark');
    await linger(app);
    assert.equal(captures(app), 0);
    app.machine.calls.fail('camera.PhotoOutput.capture', 7400201, 1);
    await scene.push(await picture(1));
    await app.ui.waitFor('notice-photoFailed');
    await pagesTaken(app, 1);
    assert.deepEqual(
      passed(app, 'camera.PhotoOutput.capture').map((setting) => setting.location),
      [undefined, undefined],
    );
  });
});

test('adds pages to a document and retakes one in its place, with undo', async () => {
  const scene = await showing(1);
  await withApp({ scene }, async (app) => {
    const { ui } = app;
    const clerk = new Clerk(app);
    await tapAll(app, 'mode-scan', 'scanned');
    await scene.push(await picture(2));
    await tapAll(app, 'add-pages', 'from-camera');
    await pagesTaken(app, 2);
    await ui.back();
    await scene.push(await picture(3));
    await tapAll(app, 'page-1', 'retake', 'undo');
    await tapAll(app, 'back');
    await ui.waitFor('page-1');
    await skipUntil(app, 'the retaken page to go', () => !ui.find('page-3'));
    assert.deepEqual(await pageNumbers(await clerk.savePdf()), [1, 2]);
    await tapAll(app, 'page-1', 'retake');
    await ui.waitFor('undo');
    await ui.tap('back');
    assert.deepEqual(await pageNumbers(await clerk.savePdf()), [3, 2]);
  });
});
