import assert from 'node:assert/strict';
import { test } from 'node:test';
import { chooseLook } from '../../cli/looks';
import { framesFlow, passed, runsOn, skipUntil, small, withApp } from './harness';
import { tinyPhone, untilDrawn } from './looks';
import { painted, plain } from './pictures';

const SOLOIST = 'OH_DisplaySoloist';

/** The middle of the ink that is at least `least` opaque, as fractions of the surface, between two fractions across. */
function middleOfInk({ width, height, data }, from = 0, to = 1, least = 150) {
  const spots = [];
  for (let pixel = 0; pixel < width * height; pixel++) {
    const [x, y] = [(pixel % width) / width, Math.floor(pixel / width) / height];
    if (x >= from && x < to && data[pixel * 4 + 3] >= least) {
      spots.push({ x, y });
    }
  }
  const mean = (axis) => spots.reduce((sum, spot) => sum + spot[axis], 0) / spots.length;
  return { x: mean('x'), y: mean('y') };
}

const near = (value, wanted) => Math.abs(value - wanted) < 0.04;
const lowDensity = () =>
  tinyPhone((phone) =>
    Object.assign(phone.screen, { width: 390, height: 840, dpi: 160, insets: { top: 0, bottom: 0 } }),
  );

test("the histogram peaks at the scene's luma, and the waveform's columns are the viewfinder's", () =>
  withApp({ device: lowDensity(), scene: plain('green') }, async (app) => {
    await untilDrawn(app, 'histogram', 'a peak at 134', (pixels) => near(middleOfInk(pixels).x, 134 / 255));
    app.machine.scene = painted((x) => (x < 0 ? 'white' : 'red'));
    await app.inSettings('show-waveform');
    for (const [id, left, right] of [
      ['back', 235, 88],
      ['front', 88, 235],
    ] as const) {
      await runsOn(app, id);
      const isAt = (pixels, from, luma) => near(1 - middleOfInk(pixels, from, from + 0.4).y, luma / 255);
      await untilDrawn(app, 'waveform', `${left} and ${right}`, (all) => isAt(all, 0, left) && isAt(all, 0.6, right));
      await app.ui.tap('switch');
    }
  }));

test('the histogram stays on a picture that is narrower than the window, in Looks too', () =>
  withApp({ device: small('foldable') }, async (app) => {
    const expectOnPicture = async () => {
      await app.ready();
      const scope = (await app.ui.waitFor('histogram')).bounds;
      const picture = app.ui.find('viewfinder')!.bounds;
      assert.ok(picture.x > 0);
      assert.ok(scope.x + scope.width <= picture.x + picture.width);
    };
    await expectOnPicture();
    await chooseLook(app, 'mono');
    await expectOnPicture();
  }));

test('the level follows the horizon at 120 Hz, slows at rest, and lights up when square', () =>
  withApp({ device: lowDensity() }, async (app) => {
    const rates = () => passed(app, 'graphics.expectedRate').filter((hertz) => hertz !== 30);
    const isLit = ({ data }) => data.some((red, at) => at % 4 === 0 && red === 255 && data[at + 2] === 0x3d);
    await app.inSettings('show-level');
    await untilDrawn(app, 'level', 'the accent', isLit);
    await app.ui.until('rest', () => rates().at(-1) === 10);
    app.machine.world.held.value = 30;
    await app.ui.until('movement', () => rates().length > 2);
    assert.deepEqual(rates().slice(0, 3), [120, 10, 120]);
    await untilDrawn(app, 'level', 'a horizon 30° anticlockwise', (pixels) => {
      const { x, y } = middleOfInk(pixels, 0.55, 0.85);
      return Math.abs((Math.atan2(y - 0.5, x - 0.5) * 180) / Math.PI + 30) < 2 && !isLit(pixels);
    });
  }));

test('the overlay lists each drawn surface, and nothing ticks under another screen or in the background', () =>
  withApp({ device: lowDensity() }, async (app) => {
    const { ledger, world, calls } = app.machine;
    await app.inSettings('show-level', 'show-waveform', 'show-zebra', 'show-rates');
    const lines = await skipUntil(app, 'four rates', () => app.ui.texts('rates').length === 4 && app.ui.texts('rates'));
    assert.match(lines.join('; '), /^Viewfinder \d+ Hz, \d+ dropped; Histogram .*; Waveform .*; Level \d+ Hz/);
    assert.equal(ledger.count(SOLOIST), 3);
    await app.ui.tap('settings');
    assert.equal(ledger.count(SOLOIST), 0);
    await app.ui.tap('back');
    assert.equal(ledger.count(SOLOIST), 3);

    world.foreground.value = false;
    await app.ui.until(
      'the camera to close',
      () => app.logged('session ended:').length === app.logged('session started:').length,
    );
    await app.machine.clock.delay(100);
    const ticks = () => calls.count('ndk.OH_NativeVSync_RequestFrame') + calls.count('ndk.OH_Drawing_CanvasCreate');
    const before = ticks();
    await app.machine.clock.delay(150);
    assert.deepEqual([ledger.count(SOLOIST), ticks()], [0, before]);
    world.foreground.value = true;
    await framesFlow(app);
    await app.ui.until('the scopes', () => ledger.count(SOLOIST) === 3);
  }));
