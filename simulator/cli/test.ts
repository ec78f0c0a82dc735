import type { Command } from 'commander';
import { allJobs } from '../../tools/testing/allJobs';
import { runJobs } from '../../tools/testing/runJobs';
import { UserError } from '../core/UserError';
import type { CommonOptions } from './options';

export function register(program: Command): void {
  program
    .command('test')
    .description('Run the checks and tests. --device and --scene apply to the ohosTest suite.')
    .argument('[filter]', 'run only those whose names contain this, in any case', '')
    .action(async (filter: string, { device, scene, data }: CommonOptions) => {
      if (data !== undefined) {
        throw new UserError('test does not take --data: every test starts with an empty device');
      }
      process.exitCode = (await runJobs(allJobs({ device, scene }), filter, console.log)) ? 0 : 1;
    });
}
