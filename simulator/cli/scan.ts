import { accessSync, constants, statSync } from 'node:fs';
import type { Command } from 'commander';
import { UserError } from '../core/UserError';
import { Clerk } from './Clerk';
import { type CaptureOptions, runApp } from './runApp';

export function register(program: Command): void {
  program
    .command('scan')
    .description('import images as pages, in order, and export the PDF')
    .argument('<image...>', 'JPEG, PNG or WebP files')
    .requiredOption('-o, --output <file>', 'where the PDF goes')
    .option('--force', 'replace the output file if it exists')
    .action(scan);
}

/** A picker offers only files that can be read, so the app never meets any other. */
function checkReadable(path: string): void {
  let reason: string | undefined;
  try {
    accessSync(path, constants.R_OK);
    reason = statSync(path).isFile() ? undefined : 'it is not an ordinary file';
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    reason = code === 'ENOENT' ? 'there is no such file' : String(code);
  }
  if (reason !== undefined) {
    throw new UserError(`Cannot read ${JSON.stringify(path)}: ${reason}`);
  }
}

/** Only on a terminal, and in place, so that a failure is still one line. */
function showProgress(text: string): void {
  if (process.stderr.isTTY) {
    process.stderr.write(`\r\x1b[K${text}`);
  }
}

async function scan(images: string[], options: CaptureOptions): Promise<void> {
  images.forEach(checkReadable);
  const { app } = await runApp(options, async (operator) => {
    const { MOST_PAGES } = await operator.simulator.importModule('entry/src/main/ets/documents/DocumentRecord.ets');
    if (images.length > Number(MOST_PAGES)) {
      // The picker gives 500 files at a time, so the app would refuse only after it had imported the first thousand.
      throw new UserError(
        `A document holds at most ${Number(MOST_PAGES)} pages, and there are ${images.length} images`,
      );
    }
    const clerk = new Clerk(operator, showProgress);
    try {
      await clerk.openLibrary();
      await clerk.import(images);
      return await clerk.savePdf();
    } finally {
      showProgress('');
    }
  });
  if (app.logged('notice:').includes('noPageFound')) {
    console.error('No page was found in at least one image, so all of that image is kept');
  }
  console.log(options.output);
}
