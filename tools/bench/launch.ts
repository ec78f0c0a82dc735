import { Operator } from '../../simulator/cli/Operator';
import type { Machine } from '../../simulator/core/Machine';
import { Permissions } from '../../simulator/kits';
import { CAMERA } from '../../simulator/kits/ability/Permissions';
import { small } from '../../simulator/tests/app/harness';
import { pictureIn, quadrants } from '../../simulator/tests/app/pictures';

const RUNS = 7;

/** Invented, in the range that phones show. */
const STEPS = {
  page: ['window.WindowStage.loadContent', 300],
  surface: ['arkui.surfaceCreated', 100],
  open: ['camera.CameraInput.open', 250],
  commit: ['camera.Session.commitConfig', 150],
  start: ['camera.Session.start', 100],
  frame: ['camera.firstFrame', 150],
  quick: ['camera.quickThumbnail', 200],
  photo: ['camera.deliverPhoto', 450],
  save: ['photoAccessHelper.PhotoAccessHelper.applyChanges', 80],
  verify: ['photoAccessHelper.PhotoAccessHelper.getAssets', 30],
  request: ['photoAccessHelper.MediaAssetManager.requestImageData', 40],
  final: ['media.secondStage', 1500],
} as const;
type Step = keyof typeof STEPS;

const sum = (...steps: Step[]): number => steps.reduce((total, step) => total + STEPS[step][1], 0);

const SERIAL = {
  launch: sum('page', 'surface', 'open', 'commit', 'start', 'frame'),
  thumbnail: sum('photo', 'save', 'verify', 'request', 'final'),
};

/** The longest run of steps of which each needs the one before. */
const CHAINS = {
  phone: {
    launch: Math.max(sum('page', 'surface'), sum('open')) + sum('commit', 'start', 'frame'),
    thumbnail: sum('photo', 'save', 'request'),
  },
  system: {
    launch: Math.max(sum('page', 'surface'), sum('open', 'commit', 'start', 'frame')),
    thumbnail: sum('quick'),
  },
};

async function measure(name: string): Promise<{ launch: number; thumbnail: number }> {
  const device = small(name, (profile) => (profile.delaysMs = Object.fromEntries(Object.values(STEPS))));
  const prepare = (machine: Machine): void => machine.service(Permissions).grant(CAMERA);
  const app = await Operator.boot({ device, scene: quadrants(), prepare });
  const { clock, calls } = app.machine;
  const created = calls.recent.find((call) => call.name === 'UIAbility.onCreate')?.at ?? NaN;
  await app.ui.until('the first frame', () => app.ui.surface('preview')?.framesShown);
  const launch = clock.uptime() - created;
  await app.ready();
  const pressed = clock.uptime();
  await app.ui.tap('shutter');
  await app.ui.until('the thumbnail', () => pictureIn(app, 'thumbnail'));
  const thumbnail = clock.uptime() - pressed;
  await app.ui.until('the final image', () => app.gallery[0]?.final);
  await app.finish();
  return { launch, thumbnail };
}

/** `node bin/tool.js bench/launch`: how far the app overlaps the platform's delays. All times are simulated. */
export async function main(): Promise<string[]> {
  for (const [device, chains] of Object.entries(CHAINS)) {
    const runs: Awaited<ReturnType<typeof measure>>[] = [];
    while (runs.length < RUNS) {
      runs.push(await measure(device));
    }
    for (const span of ['launch', 'thumbnail'] as const) {
      const ms = Math.round(runs.map((run) => run[span]).sort((a, b) => a - b)[RUNS >> 1]);
      const overChain = `${Math.round((ms / chains[span] - 1) * 100)}%`;
      console.log(JSON.stringify({ device, span, ms, chainMs: chains[span], overChain, serialMs: SERIAL[span] }));
    }
  }
  return [];
}
