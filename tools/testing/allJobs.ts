import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PROJECT_DIR } from '../../simulator/core/cache';
import { CHECKS } from '../checks';
import type { Job } from './Job';
import type { Suite } from './runSuite';

const TEST_FOLDERS = ['simulator/tests', 'tools/tests'];
const OHOS_TEST_DEVICES = ['phone', 'dayu200'];

/** Everything that `test` runs, with the long jobs first. */
export function allJobs({ device, scene }: { device?: string; scene?: string }): Job[] {
  // Jobs run in the project's folder, and these paths are the user's.
  const devices = device === undefined ? OHOS_TEST_DEVICES : [existsSync(device) ? resolve(device) : device];
  const checks = [...CHECKS.keys()].map((name): Job => {
    const job = suiteJob(`check ${name}`, { kind: 'check', name });
    return { ...job, args: (filter) => (filter ? undefined : job.args('')) };
  });
  const testFiles = TEST_FOLDERS.flatMap((folder) =>
    readdirSync(join(PROJECT_DIR, folder), { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.test.ts'))
      .sort()
      .map((file) => nodeTestJob(join(folder, file))),
  );
  return [
    ...checks,
    suiteJob('native', { kind: 'native' }),
    suiteJob('hypium', { kind: 'hypium', options: { suite: 'test' } }),
    ...devices.map((each) =>
      suiteJob(`ohosTest on ${each}`, {
        kind: 'hypium',
        options: { suite: 'ohosTest', device: each, scene: scene && resolve(scene) },
      }),
    ),
    ...testFiles,
  ];
}

function suiteJob(label: string, suite: Suite): Job {
  return { label, args: (filter) => [join(__dirname, 'runSuite.ts'), JSON.stringify({ suite, filter })] };
}

export function nodeTestJob(file: string): Job {
  const reporter = `--test-reporter=${pathToFileURL(join(__dirname, 'nodeReporter.mts')).href}`;
  const pattern = (filter: string): string => `--test-name-pattern=/${filter.replace(/[^\w ]/g, '\\$&')}/i`;
  return {
    label: file.replace(/^.*\btests\/|\.test\.ts$/g, ''),
    args: (filter) => [reporter, ...(filter ? [pattern(filter)] : []), file],
  };
}
