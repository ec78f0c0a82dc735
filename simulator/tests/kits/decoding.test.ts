import assert from 'node:assert/strict';
import { test, type TestContext } from 'node:test';
import type image from '@ohos.multimedia.image';
import sharp, { type Sharp } from 'sharp';
import { imageKit } from '../../kits/image/imageKit';
import { toArrayBuffer } from '../../kits/image/sharpPixels';
import { bareMachine } from './bareMachine';

const plain = (width: number, height: number, background: string) =>
  sharp({ create: { width, height, channels: 4, background } });

async function bootKit(t: TestContext) {
  const machine = await bareMachine(t);
  const kit = (imageKit(machine) as { image: typeof image }).image;
  const open = async (picture: Sharp) => kit.createImageSource(toArrayBuffer(await picture.toBuffer()));
  return { machine, kit, open };
}

async function firstPixel(pixels: image.PixelMap) {
  const buffer = new ArrayBuffer(4);
  await pixels.readPixelsToBuffer(buffer);
  return [...new Uint8Array(buffer)];
}

test('the decoder does not apply the EXIF orientation', async (t) => {
  const source = await (await bootKit(t)).open(plain(4, 2, 'red').withMetadata({ orientation: 6 }).jpeg());
  assert.deepEqual((await (await source.createPixelMap()).getImageInfo()).size, { width: 4, height: 2 });
  assert.equal(await source.getImageProperty('Orientation' as image.PropertyKey), 'Right-top');
});

test('decoded colours are premultiplied', async (t) => {
  const source = await (await bootKit(t)).open(plain(1, 1, '#ff640080').png());
  assert.deepEqual(await firstPixel(await source.createPixelMap()), [128, 50, 0, 128]);
});

test('createPixelMap reads BGRA unless it is told otherwise', async (t) => {
  const { kit } = await bootKit(t);
  const [bytes, size] = [Uint8Array.of(1, 2, 3, 255).buffer, { width: 1, height: 1 }];
  assert.deepEqual(await firstPixel(await kit.createPixelMap(bytes, { size, pixelFormat: 3 })), [3, 2, 1, 255]);
  assert.deepEqual(await firstPixel(await kit.createPixelMap(bytes, { size, srcPixelFormat: 3 })), [1, 2, 3, 255]);
});

test('a JPEG shrinks as it is decoded, and a PNG only afterwards', async (t) => {
  const { machine, open } = await bootKit(t);
  const memory = async (picture: Sharp) => {
    await (await open(picture)).createPixelMap({ desiredSize: { width: 10, height: 10 } });
    return machine.calls.recent.findLast((call) => call.name === 'image.decoderMemory')?.detail;
  };
  assert.equal(await memory(plain(80, 80, 'red').jpeg()), 4 * 10 * 10);
  assert.equal(await memory(plain(80, 80, 'red').png()), 4 * 80 * 80);
});

test('a file that ends early has a header but does not decode', async (t) => {
  const { kit } = await bootKit(t);
  const whole = await plain(400, 400, 'red').jpeg().toBuffer();
  const source = kit.createImageSource(toArrayBuffer(whole.subarray(0, whole.length - 300)));
  assert.equal((await source.getImageInfo()).size.width, 400);
  await assert.rejects(source.createPixelMap(), { code: 62980116 });
});
