import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PROJECT_DIR } from '../../core/cache';
import { Machine } from '../../core/Machine';
import { loadDevice } from '../../devices/loadDevice';
import { loadNative } from '../../ndk/loadNative';
import { cameraFrame } from '../../scenes/exposure';
import { stillScene } from '../../scenes/openScene';
import { quadrants } from '../scenes/pictures';

const GEOMETRY = { width: 8, height: 8, rowStride: 8, format: 25 };
const grey = (level) => new Uint8Array(96).fill(level).buffer;

async function boot(t) {
  const machine = new Machine(loadDevice('phone'), stillScene(quadrants(90, 70)), '', PROJECT_DIR);
  t.after(() => machine.powerOff());
  const native = await loadNative(machine);
  return { machine, native, analyser: new native.FrameAnalyser() };
}

test('a scene has the same mean luma in every format, whatever the padding', async (t) => {
  const { machine, analyser } = await boot(t);
  const optics = { sensorOrientation: 90, facing: 'back', held: 0, zoom: 1, gain: 1 };
  for (const [name, format] of Object.entries({ RGBA: 12, NV21: 25, P010: 35, P010_CRCB: 36 })) {
    const size = { width: 321, height: 241 };
    const frame = cameraFrame(machine.scene.viewAt(0), optics, { ...size, format: name, rowAlign: 192 });
    const bytes = new Uint8Array(frame.byteLength);
    await frame.writeTo(bytes);
    const { meanLuma, histogram } = await analyser.analyse(bytes.buffer, {
      ...size,
      rowStride: frame.strideBytes,
      format,
    });
    assert.ok(Math.abs(meanLuma - 117.5) < 1, `${name}: ${meanLuma}`);
    assert.equal(histogram.length, 64);
  }
});

test('bad arguments reject with their cause, and leave the analyser usable', async (t) => {
  const { analyser } = await boot(t);
  await assert.rejects(analyser.analyse(new ArrayBuffer(95), GEOMETRY), /has 95 bytes, but the frame needs 96/);
  await assert.rejects(analyser.analyse(new Uint8Array(96), GEOMETRY), /pixels must be an ArrayBuffer/);
  await assert.rejects(analyser.analyse(grey(0)), /width must be given in an object/);
  await assert.rejects(analyser.analyse(grey(0), { ...GEOMETRY, format: 2000 }), /Unknown pixel format 2000/);
  await assert.rejects(
    analyser.analyse(grey(0), { ...GEOMETRY, width: 2 ** 32 + 8 }),
    /width must be a 32-bit integer/,
  );
  await assert.rejects(analyser.analyse(grey(0), { ...GEOMETRY, rowStride: NaN }), /rowStride must be a finite number/);
  assert.equal((await analyser.analyse(grey(10), GEOMETRY)).motion, 0);
  assert.equal((await analyser.analyse(grey(40), GEOMETRY)).motion, 30);
});

test('one frame is in flight at a time, and it completes after release', async (t) => {
  const { analyser } = await boot(t);
  const first = analyser.analyse(grey(77), GEOMETRY);
  const second = assert.rejects(analyser.analyse(grey(0), GEOMETRY), /still being analysed/);
  analyser.release();
  await assert.rejects(analyser.analyse(grey(0), GEOMETRY), /has been released/);
  await second;
  assert.equal((await first).meanLuma, 77);
});

test('each boot counts its own native objects until they are released', async (t) => {
  const [one, other] = [await boot(t), await boot(t)];
  one.analyser.release();
  one.analyser.release();
  assert.deepEqual(one.machine.ledger.holdings(), []);
  assert.deepEqual(other.machine.ledger.holdings(), ['native.FrameAnalyser']);
});

test('a test can make analysis reject on chosen frames', async (t) => {
  const { machine, analyser } = await boot(t);
  machine.calls.plan('native.analyse', (nth) => (nth === 2 ? { code: 1 } : undefined));
  await analyser.analyse(grey(1), GEOMETRY);
  await assert.rejects(analyser.analyse(grey(2), GEOMETRY), /analyse failed/);
  assert.equal((await analyser.analyse(grey(3), GEOMETRY)).meanLuma, 3);
});
