import { execFile } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { packageDir } from '../compiler/sdk';
import { cached } from '../core/cache';
import { UserError } from '../core/UserError';

export interface CMakeProject {
  /** Names the folder in the cache. */
  name: string;
  /** Completes "Building ...". */
  title: string;
  sourceDir: string;
  /** Every file and folder that the result depends on. */
  inputs: string[];
  variables?: Record<string, string>;
}

async function cmake(title: string, args: string[]): Promise<void> {
  try {
    await promisify(execFile)('cmake', args, { maxBuffer: 2 ** 26 });
  } catch (error) {
    const { code, stdout, stderr } = error as { code: unknown; stdout: string; stderr: string };
    if (code === 'ENOENT') {
      throw new UserError(`Cannot build ${title}: cmake is not installed`);
    }
    const output = stdout + stderr;
    process.stderr.write(output);
    const cause = /^.*(?:\berror:|CMake Error|undefined reference).*$/m.exec(output)?.[0] ?? 'see the output above';
    throw new UserError(`Cannot build ${title}: ${cause}`);
  }
}

/** Gives the folder of a finished build, which also holds its compile_commands.json. */
export function buildWithCMake({ name, title, sourceDir, inputs, variables }: CMakeProject): Promise<string> {
  const headers = {
    NODE_API_INCLUDE: join(packageDir('node-api-headers'), 'include'),
    NODE_ADDON_API_INCLUDE: packageDir('node-addon-api'),
  };
  return cached(name, [...inputs, __filename], async (dir) => {
    process.stderr.write(`Building ${title}...\n`);
    const definitions = Object.entries({ CMAKE_EXPORT_COMPILE_COMMANDS: 'ON', ...headers, ...variables });
    await cmake(title, ['-G', 'Ninja', '-S', sourceDir, '-B', dir, ...definitions.map(([k, v]) => `-D${k}=${v}`)]);
    await cmake(title, ['--build', dir, '--parallel', String(availableParallelism())]);
  });
}
