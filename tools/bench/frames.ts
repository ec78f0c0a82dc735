import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Operator } from '../../simulator/cli/Operator';
import { loadDevice } from '../../simulator/devices/loadDevice';

const CHECKPOINTS = [300, 3000, 6000, 12_000];

function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  (runInNewContext('gc') as () => void)();
}

/** `node bin/tool.js bench/frames`: the rate of the second stream at 1080p, and the memory that it holds. */
export async function main(): Promise<string[]> {
  const device = loadDevice('phone');
  const fullHd = { width: 1920, height: 1080 };
  const [camera] = device.cameras;
  device.cameras = [{ ...camera, preview: [{ ...fullHd, format: 'NV21' }], photo: [{ ...fullHd, format: 'JPEG' }] }];
  const app = await Operator.boot({ device });
  await app.ready();
  await app.analysed();
  const analysed = (): number => app.machine.calls.count('native.analyse');
  const megabytes = (bytes: number): number => Math.round(bytes / 1e5) / 10;
  for (const frames of CHECKPOINTS) {
    const [startMs, before] = [performance.now(), analysed()];
    await app.ui.until(`${frames} frames`, () => analysed() >= frames, 600_000);
    const perSecond = Number((((analysed() - before) * 1000) / (performance.now() - startMs)).toFixed(1));
    collectGarbage();
    const { rss, heapUsed, arrayBuffers } = process.memoryUsage();
    const memory = { residentMB: megabytes(rss), heapMB: megabytes(heapUsed), buffersMB: megabytes(arrayBuffers) };
    console.log(JSON.stringify({ frames, perSecond, ...memory }));
  }
  return app.finish();
}
