import { readFileSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import * as prettier from 'prettier';
import { filesUnder } from '../../simulator/compiler/checks/sources';
import { UserError } from '../../simulator/core/UserError';
import { formatEts } from './formatEts';
import { runProgram } from './runProgram';

const FOLDERS = ['entry/src', 'simulator', 'tools', 'bin'];

/** Names each file that its formatter would change. */
export function checkFormat(projectDir: string): Promise<string[]> {
  return forEachUnformatted(projectDir, [], () => 'is not formatted; run npm run format');
}

/** Rewrites the files under `paths`, or all, and names those that cannot be formatted. */
export function applyFormat(projectDir: string, paths: string[]): Promise<string[]> {
  return forEachUnformatted(projectDir, paths, (file, formatted) => {
    writeFileSync(file, formatted);
    return undefined;
  });
}

async function forEachUnformatted(
  projectDir: string,
  paths: string[],
  handle: (file: string, formatted: string) => string | undefined,
): Promise<string[]> {
  const files = filesUnder(projectDir, FOLDERS, /\.(ets|ts|js|css|html|cpp|h)$/).filter(
    (file) => paths.length === 0 || paths.some((path) => `${file}/`.startsWith(`${path}/`)),
  );
  const problems: string[] = [];
  for (const file of files) {
    const text = readFileSync(file, 'utf8');
    const problem = await formatText(file, text).then(
      (formatted) => (formatted === text ? undefined : handle(file, formatted)),
      (error: Error) => error.message.split('\n')[0],
    );
    if (problem) {
      problems.push(`${relative(projectDir, file)} ${problem}`);
    }
  }
  return problems;
}

async function formatText(file: string, text: string): Promise<string> {
  if (file.endsWith('.ets')) {
    return formatEts(file, text);
  }
  if (!/\.(cpp|h)$/.test(file)) {
    return prettier.format(text, { ...(await prettier.resolveConfig(file)), filepath: file });
  }
  const { passed, stdout, stderr } = await runProgram('clang-format', ['--style=file', file]);
  if (!passed) {
    throw new UserError(stderr);
  }
  return stdout;
}
