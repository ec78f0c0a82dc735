import type { Operator } from '../../simulator/cli/Operator';
import { Permissions } from '../../simulator/kits';
import { CAMERA } from '../../simulator/kits/ability/Permissions';
import { applyConditions } from '../../simulator/viewer/conditions';

const STEP_MS = 100;

export async function hurry(app: Operator): Promise<void> {
  await app.machine.clock.skip(STEP_MS);
  // Codecs and native work run in real time.
  await app.machine.clock.delay(2);
  await app.ui.settle();
}

/** Like `until`, but the device's time runs fast, so that the app's timeouts pass without the wait. */
export async function hurryUntil(app: Operator, what: string, look: () => unknown, limitMs = 30_000): Promise<void> {
  for (let skipped = 0; skipped < limitMs && app.simulator.violations.length === 0; skipped += STEP_MS) {
    if (await look()) {
      return;
    }
    await hurry(app);
  }
  for (const deadline = performance.now() + 20_000; !(await look()); await app.machine.clock.delay(STEP_MS)) {
    if (performance.now() > deadline || app.simulator.violations.length > 0) {
      const ids = app.simulator.front.ui.nodes().flatMap(({ id }) => id ?? []);
      throw app.simulator.violations.at(0) ?? new Error(`There is no sign of ${what}. On screen: ${ids.join(' ')}`);
    }
  }
}

/** Ends every mishap, and returns to the camera as a user would. It must be live, or say why not and then recover. */
export async function expectLiveViewfinder(app: Operator): Promise<void> {
  const { machine, ui, simulator } = app;
  const calm = { background: false, screenOff: false, folded: false, cameraTaken: false, diskFull: false };
  applyConditions(machine.world, { ...calm, unplugged: [] });
  let shown: number | undefined;
  await hurryUntil(app, 'a live viewfinder', async () => {
    const dialog = machine.dialogs.open.peek().at(-1);
    const exposed = (id: string): boolean => ui.nodes().some((node) => node.id === id && ui.isExposed(node));
    const frames = ui.surface('preview')?.framesShown;
    const flowing = frames !== undefined && shown !== undefined && frames > shown;
    shown = frames;
    if (dialog) {
      dialog.answer(dialog.choices.includes('Allow') ? 'Allow' : dialog.choices[dialog.choices.length - 1]);
    } else if (!machine.world.foreground.peek() && simulator.front === simulator) {
      machine.world.foreground.value = true;
    } else if (exposed('recover')) {
      await ui.tap('recover');
    } else if (simulator.front !== simulator || ui.find('back')) {
      await simulator.front.ui.back();
    } else if (ui.find('running-time') && exposed('shutter')) {
      await ui.tap('shutter');
    } else {
      return flowing && exposed('shutter') && !ui.find('cover') && machine.service(Permissions).isGranted(CAMERA);
    }
    return false;
  });
}
