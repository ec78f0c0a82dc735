import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { PROJECT_DIR } from '../../core/cache';

export const BIN = join(PROJECT_DIR, 'bin/twinlens.js');

/** Runs the command line in `cwd`, as a user would. */
export function twinlens(cwd: string, ...args: string[]) {
  return new Promise<{ status: unknown; stdout: string; stderr: string }>((resolve) => {
    execFile(process.execPath, [BIN, ...args], { cwd }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr: stderr.replace(/^Building .*\n/gm, '') }),
    );
  });
}
