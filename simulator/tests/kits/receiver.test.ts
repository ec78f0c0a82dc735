import assert from 'node:assert/strict';
import { test } from 'node:test';
import { until } from '../../core/until';
import { small } from '../app/harness';
import { codeOf, withRig } from './rig';

const SIZE = { width: 8, height: 8 };

/** A receiver that the camera has filled, and that nobody has read. */
async function filled(rig, capacity: number, expected: number) {
  const receiver = rig.kits.image.createImageReceiver(SIZE, 2000, capacity);
  const errors: unknown[] = [];
  receiver.on('imageArrival', (error) => errors.push(error));
  const { session } = await rig.running([rig.preview(), rig.preview(await receiver.getReceivingSurfaceId())]);
  const arrivals = async (count: number) => {
    await until('arrivals', () => errors.length >= count);
    await rig.frames();
    return errors;
  };
  assert.deepEqual(await arrivals(expected), Array(expected).fill(0));
  return { receiver, session, arrivals };
}

test('a receiver takes only the JPEG format, and a failed read rejects with undefined', () =>
  withRig('phone', async ({ kits: { image } }) => {
    assert.equal(await codeOf(() => image.createImageReceiver(SIZE, 1000, 3)), 401);
    await assert.rejects(image.createImageReceiver(SIZE, 2000, 3).readNextImage(), (error) => error === undefined);
  }));

test('frames stop silently when the queue is full; a bad capacity means 3, and the board resets it to 3', async () => {
  await withRig('phone', (rig) => filled(rig, 5, 5));
  await withRig('phone', (rig) => filled(rig, 65, 3));
  await withRig('dayu200', (rig) => filled(rig, 8, 3));
});

test("a frame has the profile's size and format, padded rows, and a buffer that is spoilt on release", () =>
  withRig('phone', async (rig) => {
    const frame = await (await filled(rig, 1, 1)).receiver.readNextImage();
    const { rowStride, pixelStride, byteBuffer } = await frame.getComponent(4);
    assert.deepEqual([frame.size, frame.format, rowStride, pixelStride], [{ width: 160, height: 120 }, 25, 256, 1]);
    const bytes = new Uint8Array(byteBuffer);
    assert.ok(bytes.subarray(160, 256).some((byte) => byte !== 0 && byte !== bytes[159]));
    await frame.release();
    assert.equal(new Set(bytes).size, 1);
  }));

test('the last row may lack its padding', () =>
  withRig(
    small('phone', (phone) => (phone.driver.lastRowPadded = false)),
    async (rig) => {
      const frame = await (await filled(rig, 1, 1)).receiver.readNextImage();
      assert.equal((await frame.getComponent(4)).byteBuffer.byteLength, 256 * 179 + 160);
    },
  ));

test('readLatestImage shrinks the queue for good', () =>
  withRig('dayu200', async (rig) => {
    const { receiver, arrivals } = await filled(rig, 3, 3);
    await (await receiver.readLatestImage()).release();
    assert.equal((await arrivals(4)).length, 4);
  }));

test('a read on an empty queue gives the previous buffer again', () =>
  withRig('phone', async (rig) => {
    const { receiver } = await filled(rig, 1, 1);
    assert.equal((await receiver.readNextImage()).timestamp, (await receiver.readNextImage()).timestamp);
  }));

test('a snapshot of a surface is as the sensor gave it, and a failure is a bare number', () =>
  withRig('phone', async (rig) => {
    const snap = () =>
      rig.kits.image.createPixelMapFromSurface(rig.screenId, { x: 0, y: 0, size: { width: 160, height: 120 } });
    await assert.rejects(snap(), (error) => error === 62980115);
    await rig.running();
    await rig.frames();
    const pixels = new Uint8Array(160 * 120 * 4);
    await (await snap()).readPixelsToBuffer(pixels.buffer);
    assert.deepEqual([...pixels.subarray(0, 3)], [40, 200, 40]);
  }));
