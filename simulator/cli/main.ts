import { Command } from 'commander';
import { description, version } from '../../package.json';
import { UserError } from '../core/UserError';
import { addCommonOptions } from './options';

interface CommandEntry {
  summary: string;
  load(): Promise<{ register(program: Command): void }>;
}

/** Only the command that is asked for is loaded, which keeps --help and a warm start quick. */
const COMMANDS = new Map<string, CommandEntry>([
  ['start', { summary: 'run the app and print the address of its screen', load: () => import('./start') }],
  ['shoot', { summary: 'take a photo and copy it out of the gallery', load: () => import('./shoot') }],
  ['record', { summary: 'record a video', load: () => import('./record') }],
  ['scan', { summary: 'make a PDF of images of pages', load: () => import('./scan') }],
  ['detect', { summary: 'print the corners of the page in each image', load: () => import('./detect') }],
  ['test', { summary: 'run the checks and tests, or those whose names match', load: () => import('./test') }],
  ['bench', { summary: "time the app's C++ against other libraries", load: () => import('./bench') }],
]);

const oneLine = (text: string): string => `${text.trim().replace(/\s*\n\s*/g, ' ')}\n`;

async function main(args: string[]): Promise<void> {
  const program = new Command('twinlens')
    .description(description)
    .version(version)
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ outputError: (text, write) => write(oneLine(text.replace(/^error: /, ''))) });
  addCommonOptions(program);
  const asked = program.parseOptions(args).operands.find((word) => word !== 'help');
  for (const [name, entry] of COMMANDS) {
    if (name === asked) {
      (await entry.load()).register(program);
    } else {
      program.command(name).summary(entry.summary);
    }
  }
  await program.parseAsync(args, { from: 'user' });
}

/** Anything but a UserError is a fault of ours, whose stack TWINLENS_DEBUG shows. */
function fail(error: unknown): never {
  if (process.env.TWINLENS_DEBUG) {
    console.error(error);
  }
  const cause = error instanceof UserError ? error.message : `${String(error)} (TWINLENS_DEBUG=1 shows where)`;
  process.stderr.write(oneLine(cause));
  process.exit(1);
}

// A reader that has seen enough, such as `head`, is no failure to report.
process.stdout.on('error', (error: NodeJS.ErrnoException) => (error.code === 'EPIPE' ? process.exit(1) : fail(error)));
main(process.argv.slice(2)).catch(fail);
