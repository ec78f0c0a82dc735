import { Command } from 'commander';
import { UserError } from '../simulator/core/UserError';
import { ACTIONS_PER_RUN, type RunCounts, runRandomUser } from './faults/randomUser';

interface Options {
  seed: number;
  actions: number;
  verbose?: boolean;
}

/** `npm run faults -- [--seed N] [--actions N] [--verbose]` */
export async function main(args: string[]): Promise<string[]> {
  const { seed, actions, verbose } = new Command('faults')
    .description(`Works the app at random while platform calls go wrong, in runs of ${ACTIONS_PER_RUN} actions.`)
    .option('--seed <n>', "the first run's seed; each further run takes the next", Number, 1)
    .option('--actions <n>', 'how many in all', Number, ACTIONS_PER_RUN)
    .option('--verbose', 'print each action and each failed call')
    .parse(args, { from: 'user' })
    .opts<Options>();
  if (!Number.isInteger(seed) || !(actions > 0)) {
    return ['--seed takes a whole number, and --actions one above 0'];
  }
  const runs = Math.ceil(actions / ACTIONS_PER_RUN);
  const total: RunCounts = { actions: 0, captures: 0, failedCalls: 0, delayedCalls: 0 };
  const failedSeeds: number[] = [];
  for (let run = 0; run < runs; run++) {
    try {
      const counts = await runRandomUser(seed + run, verbose ? console.error : undefined);
      (Object.keys(total) as (keyof RunCounts)[]).forEach((key) => (total[key] += counts[key]));
      console.error(`Run ${run + 1} of ${runs} held`);
    } catch (error) {
      if (error instanceof UserError) {
        throw error;
      }
      failedSeeds.push(seed + run);
      console.error((error as Error).message);
    }
  }
  console.log(JSON.stringify(total));
  return failedSeeds.length > 0 ? [`These seeds failed: ${failedSeeds.join(' ')}`] : [];
}
