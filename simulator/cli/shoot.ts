import type { Command } from 'commander';
import { takeWithLook } from './looks';
import { type CaptureOptions, runApp } from './runApp';

interface ShootOptions extends CaptureOptions {
  look?: string;
  json?: boolean;
}

export function register(program: Command): void {
  program
    .command('shoot')
    .description('take a photo and copy it out of the gallery')
    .requiredOption('-o, --output <file>', 'where the JPEG goes')
    .option('--camera <id>', 'a camera of the device (default: the main one)')
    .option('--look <name>', 'natural, mono, vivid, warm, cool, film, or the title of an imported look')
    .option('--json', 'print {"framesAnalysed", "meanLuma", "leaks"}')
    .option('--force', 'replace the output file if it exists')
    .action(shoot);
}

async function shoot(options: ShootOptions): Promise<void> {
  const { app, leaks } = await runApp(options, async (operator) => {
    const photo = await (options.look === undefined ? operator.takePhoto() : takeWithLook(operator, options.look));
    return photo.hostPath;
  });
  const summary = app.photoSessionSummary();
  const figure = (name: string): number => Number(new RegExp(`${name}=(\\S+)`).exec(summary)?.[1]);
  const result = { framesAnalysed: figure('framesAnalysed'), meanLuma: figure('meanLuma'), leaks: leaks.length };
  console.log(options.json ? JSON.stringify(result) : options.output);
}
