import { Command } from 'commander';
import sharp from 'sharp';
import { Operator } from '../simulator/cli/Operator';
import { launchBrowser } from '../simulator/tests/browser';
import { Viewer } from '../simulator/viewer/Viewer';

interface Options {
  output: string;
  device?: string;
  scene?: string;
  data?: string;
  language: string;
}

const HEIGHT = 860;
const GAP = 16;
/** Long enough for a transition to play out. */
const SETTLING_MS = 900;

async function screenshot(steps: string[], { output, device, scene, data, language }: Options): Promise<void> {
  const viewer = await Viewer.start(0, {
    device,
    scene,
    dataDir: data,
    prepare: (machine) => {
      Operator.sayYes(machine);
      machine.world.language.value = language;
    },
  });
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: 1400, height: 1000 } });
    await page.goto(viewer.url);
    const { ui } = viewer.device.simulator;
    const pictures: Buffer[] = [];
    for (const step of steps.includes('@') ? steps : [...steps, '@']) {
      if (step === '@') {
        await page.waitForTimeout(SETTLING_MS);
        ui.layoutProblems().forEach((problem) => console.error(problem));
        pictures.push(
          await sharp(await page.locator('#glass').screenshot())
            .resize({ height: HEIGHT })
            .toBuffer(),
        );
      } else {
        await (step.endsWith('?') ? ui.waitFor(step.slice(0, -1)) : ui.tap(step));
      }
    }
    const join = { across: pictures.length, shim: GAP, background: '#0000' };
    await (pictures.length > 1 ? sharp(pictures, { join }) : sharp(pictures[0])).toFile(output);
  } finally {
    await browser.close();
    await viewer.stop();
  }
}

/** `npm run screenshot -- -o OUT.png [STEP...]` */
export async function main(args: string[]): Promise<string[]> {
  await new Command('screenshot')
    .description("Photographs the app's screen in Chromium. Several pictures are put side by side.")
    .argument('[steps...]', 'ID taps a control, ID? waits for it, and @ takes a picture')
    .requiredOption('-o, --output <file>')
    .option('--device <name|file>')
    .option('--scene <file>')
    .option('--data <dir>')
    .option('--language <tag>', 'en-US or zh-CN', 'en-US')
    .action(screenshot)
    .parseAsync(args, { from: 'user' });
  return [];
}
