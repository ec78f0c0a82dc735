import type { Command } from 'commander';
import { UserError } from '../core/UserError';
import { openPhotoDetector } from '../ndk/photoDetector';

export function register(program: Command): void {
  program
    .command('detect')
    .description("print one line of JSON for each image: its page's corners, clockwise in upright pixels, or null")
    .argument('<image...>', 'JPEG, PNG or WebP files')
    .action(detect);
}

const rounded = (value: number): number => Math.round(value * 100) / 100;

async function detect(files: string[]): Promise<void> {
  const findIn = await openPhotoDetector();
  for (const file of files) {
    try {
      const { corners, ms } = await findIn(file);
      console.log(
        JSON.stringify({ file, corners: corners?.map((corner) => corner.map(rounded)) ?? null, ms: rounded(ms) }),
      );
    } catch (error) {
      if (!(error instanceof UserError)) {
        throw error;
      }
      console.error(error.message);
      process.exitCode = 1;
    }
  }
}
