import assert from 'node:assert/strict';
import { test } from 'node:test';
import { small, withApp } from './harness';
import { painted, plain, quadrants } from './pictures';

const ANALYSE = 'native.analyse';

async function summary(app) {
  app.machine.world.foreground.value = false;
  const line = await app.ui.until('the summary', () => app.logged('session ended:').at(-1));
  return Object.fromEntries(line.split(' ').map((pair) => [pair.split('=')[0], Number(pair.split('=')[1])]));
}

test('releases every frame of a three-buffer queue when the analysis fails on frames 2 to 6 of 100', () => {
  const device = small('dayu200', (board) => (board.cameras[0].previewFrameRate = 120));
  const prepare = (machine) => machine.calls.plan(ANALYSE, (nth) => (nth >= 2 && nth <= 6 ? { code: 1 } : undefined));
  return withApp({ device, prepare }, async (app) => {
    await app.ui.until('frame 100', () => app.machine.calls.count(ANALYSE) >= 100);
    const { framesAnalysed, framesFailed } = await summary(app);
    assert.deepEqual([framesAnalysed, framesFailed], [app.machine.calls.count(ANALYSE) - 5, 5]);
  });
});

test('drops frames while one is in flight, and the stream does not stall', () =>
  withApp({ device: small('dayu200') }, async (app) => {
    const slow = app.machine.calls.hold(ANALYSE);
    await slow.reached;
    const analyses = app.machine.calls.count(ANALYSE);
    const reads = () => app.machine.calls.count('image.ImageReceiver.readNextImage');
    const before = reads();
    await app.ui.until('more frames than the queue holds', () => reads() > before + 6);
    assert.equal(app.machine.calls.count(ANALYSE), analyses);
    slow.release();
    await app.analysed();
  }));

for (const format of ['NV21', 'RGBA', 'P010', 'P010_CRCB'] as const) {
  test(`measures the same luma from padded ${format}`, () => {
    const device = small('dayu200', (board) => {
      board.driver.lastRowPadded = false;
      Object.assign(board.cameras[0], { rowAlign: 384, preview: [{ width: 200, height: 150, format }] });
    });
    return withApp({ device, scene: plain('white') }, async (app) => {
      await app.ui.waitFor('histogram');
      assert.ok(Math.abs((await summary(app)).meanLuma - 235) <= 1);
    });
  });
}

test('says "too dark" and "hold still" only while they are true', () =>
  withApp({ scene: plain('black') }, async (app) => {
    await app.ui.waitFor('too-dark');
    const { pixels } = painted((x, y) => ((Math.floor(x * 12) + Math.floor(y * 12)) % 2 ? 'white' : 'black')).viewAt(0);
    app.machine.scene = {
      ...quadrants(),
      viewAt: (ms) => ({ pixels, shiftX: 0.03 * Math.sin(ms), shiftY: 0.03 * Math.cos(ms) }),
    };
    await app.ui.waitFor('hold-still');
    assert.equal(app.ui.find('too-dark'), undefined);
    app.machine.scene = quadrants();
    await app.ui.waitForGone('hold-still');
  }));
