import { type Command, InvalidArgumentError } from 'commander';
import { type CaptureOptions, runApp } from './runApp';

const MOST_SECONDS = 3600;

interface RecordOptions extends CaptureOptions {
  seconds: number;
}

export function register(program: Command): void {
  program
    .command('record')
    .description('record a video and copy it out of the gallery')
    .requiredOption('-o, --output <file>', 'where the MP4 goes')
    .requiredOption('--seconds <n>', `how long to record, up to ${MOST_SECONDS}`, parseSeconds)
    .option('--camera <id>', 'a camera of the device (default: the main one)')
    .option('--force', 'replace the output file if it exists')
    .action(record);
}

function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (!(seconds > 0 && seconds <= MOST_SECONDS)) {
    throw new InvalidArgumentError(`It must be a number above 0 and at most ${MOST_SECONDS}.`);
  }
  return seconds;
}

async function record(options: RecordOptions): Promise<void> {
  await runApp(options, async (app) => {
    await app.ui.tap('mode-video');
    console.error(`Recording for ${options.seconds} s`);
    return (await app.recordVideo(options.seconds)).hostPath;
  });
  console.log(options.output);
}
