import type { TestContext } from 'node:test';
import type { Scene } from '../../scenes/Scene';
import { Simulator } from '../../Simulator';

/** For tests in which no camera runs. */
export const NO_SCENE: Scene = {
  viewAt: () => ({ pixels: { width: 1, height: 1, data: new Uint8Array(4) }, shiftX: 0, shiftY: 0 }),
  close: () => Promise.resolve(),
};

/** A device that is switched on, with no app running. */
export async function bareMachine(t: TestContext) {
  const simulator = await Simulator.install({ scene: NO_SCENE });
  t.after(() => simulator.kill());
  return simulator.machine;
}
