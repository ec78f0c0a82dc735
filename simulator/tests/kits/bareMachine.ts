import type { TestContext } from 'node:test';
import { Simulator } from '../../Simulator';

/** A device that is switched on, with no app running. */
export async function bareMachine(t: TestContext) {
  const scene = {
    viewAt: () => ({ pixels: { width: 1, height: 1, data: new Uint8Array(4) }, shiftX: 0, shiftY: 0 }),
    close: () => Promise.resolve(),
  };
  const simulator = await Simulator.install({ scene });
  t.after(() => simulator.kill());
  return simulator.machine;
}
