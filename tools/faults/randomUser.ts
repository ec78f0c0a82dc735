import { Operator } from '../../simulator/cli/Operator';
import type { Machine } from '../../simulator/core/Machine';
import { Permissions } from '../../simulator/kits';
import { MICROPHONE } from '../../simulator/kits/ability/Permissions';
import { Peer } from '../../simulator/kits/nearby/Peer';
import { DATASYNC, Peers } from '../../simulator/kits/nearby/Peers';
import { stillScene } from '../../simulator/scenes/openScene';
import { small } from '../../simulator/tests/app/harness';
import { decoded, quadrants } from '../../simulator/tests/app/pictures';
import { deskPhoto } from '../../simulator/tests/detector/deskPhoto';
import { CaptureAudit } from './CaptureAudit';
import { Chance } from './Chance';
import { MOVES } from './moves';
import { expectLiveViewfinder, hurryUntil } from './recovery';
import { Troubles } from './Troubles';

export const ACTIONS_PER_RUN = 250;
const DEVICES = ['phone', 'phone', 'dayu200', 'dayu200-usb', 'foldable', 'system'];
const FAILED_SHARES = [0, 0.003, 0.01, 0.03];
const STORY_LINES = 40;
/** Without its permission, the platform refuses to let go of each of these, whatever the app does. */
const FREED_WITH: Record<string, string> = { 'distributed file connection': DATASYNC, 'muted microphone': MICROPHONE };

export interface RunCounts {
  actions: number;
  captures: number;
  failedCalls: number;
  delayedCalls: number;
}

/** Boots a device, and works the app at random while platform calls go wrong. Rejects if the app does not hold. */
export async function runRandomUser(seed: number, note: (line: string) => void = () => {}): Promise<RunCounts> {
  const chance = new Chance(String(seed));
  const story: string[] = [];
  const tell = (line: string): void => note(story[story.push(line) - 1]);
  const device = small(chance.oneOf(DEVICES), undefined, 8);
  const scene = chance.happens(0.5) ? quadrants() : stillScene(await decoded(await deskPhoto().png().toBuffer()));
  let troubles!: Troubles;
  const prepare = (machine: Machine): void => {
    machine.dialogs.automatic.clear();
    for (const trusted of [true, false]) {
      const name = trusted ? 'Paired board' : 'Strange board';
      machine.service(Peers).add(new Peer({ name, device: small('dayu200'), scene, trusted, cameraDelayMs: 300 }));
    }
    troubles = new Troubles(machine, String(seed), chance.oneOf(FAILED_SHARES), tell);
  };
  const app = await Operator.boot({ device, scene, prepare });
  const audit = new CaptureAudit(app.machine);
  try {
    await hurryUntil(app, 'the page', () => app.ui.nodes().length > 0);
    for (let action = 0; action < ACTIONS_PER_RUN && app.simulator.violations.length === 0; action++) {
      // Each action draws on its own, so that a replay stays in step when one of them finds another screen.
      const own = new Chance(`${seed} action ${action}`);
      tell(`${action}: ${await own.weighted(MOVES).make(app, own)}`);
      await app.ui.settle();
      audit.update();
    }
    troubles.end();
    await expectLiveViewfinder(app);
    await hurryUntil(app, 'each capture as a file or a notice', () => audit.update().length === 0);
    const permissions = app.machine.service(Permissions);
    const leaks = (await app.finish()).filter(
      (leak) => !(leak in FREED_WITH) || permissions.isGranted(FREED_WITH[leak]),
    );
    if (leaks.length > 0) {
      throw new Error(`The app leaked ${leaks.join(', ')}`);
    }
  } catch (error) {
    const log = app.logged('').slice(-STORY_LINES / 2);
    await app.simulator.kill();
    const summary = `Seed ${seed} on ${device.name}: ${(error as Error).stack?.split('\n', 6).join('\n')}`;
    const replay = `Replay it with: npm run faults -- --seed ${seed} --verbose`;
    const lines = [summary, 'It ended so:', ...story.slice(-STORY_LINES), 'The log ends:', ...log, replay];
    throw new Error(lines.join('\n'), { cause: error });
  }
  const counts = { captures: audit.accepted, failedCalls: troubles.failed, delayedCalls: troubles.delayed };
  return { actions: ACTIONS_PER_RUN, ...counts };
}
