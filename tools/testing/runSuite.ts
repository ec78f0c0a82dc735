// The process of a job that is not a node:test file.
import { PROJECT_DIR } from '../../simulator/core/cache';
import { UserError } from '../../simulator/core/UserError';
import type { HypiumOptions } from '../../simulator/runtime/runHypium';
import { CHECKS } from '../checks';
import { sendResult, type TestResult } from './Job';

export type Suite = { kind: 'check'; name: string } | { kind: 'native' } | { kind: 'hypium'; options: HypiumOptions };

async function run(suite: Suite, filter: string): Promise<TestResult[]> {
  switch (suite.kind) {
    case 'native':
      return (await import('../../simulator/ndk/nativeTests')).runNativeTests(filter);
    case 'hypium':
      return (await import('../../simulator/runtime/runHypium')).runHypium({ ...suite.options, filter });
    case 'check': {
      const problems = (await CHECKS.get(suite.name)?.(PROJECT_DIR)) ?? ['There is no such check'];
      return [{ name: '', passed: problems.length === 0, message: problems.join('\n') }];
    }
  }
}

const { suite, filter } = JSON.parse(process.argv[2]) as { suite: Suite; filter: string };
run(suite, filter).then(
  (results) => {
    results.forEach(sendResult);
    process.exit(0);
  },
  (error: unknown) => {
    console.error(error instanceof UserError ? error.message : error);
    process.exit(1);
  },
);
