import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { UserError } from '../simulator/core/UserError';
import { buildNativeTests } from '../simulator/ndk/builds';
import { linesOf, runProgram } from './checks/runProgram';

/** Fuzzes the named targets, or all, for some seconds each: fuzz [SECONDS [TARGET...]]. */
export async function main([seconds = '60', ...names]: string[]): Promise<string[]> {
  if (!/^[1-9]\d*$/.test(seconds)) {
    throw new UserError('First give the seconds for each target, and then any targets');
  }
  const program = join(await buildNativeTests('fuzz', { CMAKE_CXX_COMPILER: 'clang++', FUZZ: 'ON' }), 'fuzzer');
  const known = linesOf((await runProgram(program, [])).stdout);
  if (names.some((name) => !known.includes(name))) {
    throw new UserError(`The targets are: ${known.join(', ')}`);
  }
  const problems: string[] = [];
  for (const name of names.length > 0 ? names : known) {
    const corpus = mkdtempSync(join(tmpdir(), `twinlens-fuzz-${name}-`));
    const limits = [`-max_total_time=${seconds}`, '-timeout=10', '-rss_limit_mb=2048'];
    const args = [`--target=${name}`, ...limits, `-artifact_prefix=${corpus}/`, '-print_final_stats=1', corpus];
    const { passed, stderr } = await runProgram(program, args);
    console.log(`${name}: ${/executed_units: (\d+)/.exec(stderr)?.[1] ?? 'no'} inputs, ${passed ? 'clean' : 'FAILED'}`);
    if (passed) {
      rmSync(corpus, { recursive: true });
    } else {
      problems.push(...linesOf(stderr).filter((line) => !/^(#\d|INFO|stat::)/.test(line)));
      problems.push(`To replay it: ${program} --target=${name} THAT_FILE`);
    }
  }
  return problems;
}
