import { join } from 'node:path';
import type { TestContext } from 'node:test';
import { Log } from '../../kits';
import { type BootOptions, Simulator } from '../../Simulator';

export const FIXTURE = join(__dirname, 'fixture');

/** Shows one page of the fixture app on a screen of 480 × 853 vp. `said()` gives what it logged since last asked. */
export async function bootFixture(t: TestContext, page: string, options: BootOptions = {}) {
  const scene = {
    viewAt: () => ({ pixels: { width: 1, height: 1, data: new Uint8Array(4) }, shiftX: 0, shiftY: 0 }),
    close: async () => undefined,
  };
  const parameters = { ...options.parameters, page };
  const simulator = await Simulator.boot({ device: 'dayu200', scene, ...options, projectDir: FIXTURE, parameters });
  t.after(() => simulator.kill());
  const { ui, machine } = simulator;
  await ui.until('the page', () => ui.nodes().at(0)?.frame.height);
  const said = () =>
    machine
      .service(Log)
      .lines.splice(0)
      .map((line) => line.text);
  return { simulator, ui, machine, said, startup: said() };
}
