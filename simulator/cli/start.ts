import { homedir } from 'node:os';
import { join } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { Viewer } from '../viewer/Viewer';
import type { CommonOptions } from './options';

const DEFAULT_PORT = 7117;

export function register(program: Command): void {
  program
    .command('start')
    .description('run the app and print the address of its screen')
    .option('--port <number>', 'the port on 127.0.0.1; 0 takes any that is free', parsePort, DEFAULT_PORT)
    .action(start);
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) {
    throw new InvalidArgumentError('A port is a whole number from 0 to 65535.');
  }
  return Number(text);
}

async function start({ port, device, scene, data }: CommonOptions & { port: number }): Promise<void> {
  const dataDir = data ?? join(process.env.XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'twinlens');
  const viewer = await Viewer.start(port, { device, scene, dataDir });
  // The listeners stay: `npm start` passes on a Ctrl-C that the terminal has sent here as well.
  const interrupted = new Promise((resolve) =>
    ['SIGINT', 'SIGTERM', 'SIGHUP'].map((name) => process.on(name, resolve)),
  );
  console.log(viewer.url);
  console.error(`Open that address in a browser. Photos and videos are kept in ${dataDir}. Ctrl-C stops.`);
  await interrupted;
  await viewer.stop();
}
