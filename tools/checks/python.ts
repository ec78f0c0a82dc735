import { filesUnder } from '../../simulator/compiler/checks/sources';
import { linesOf, runProgram } from './runProgram';

/** The Python that trains the detector. The two rules that are left out contradict PEP 8 as it now stands. */
export async function checkPython(projectDir: string): Promise<string[]> {
  const files = filesUnder(projectDir, ['tools'], /\.py$/);
  const results = [
    await runProgram('pyflakes3', files),
    await runProgram('pycodestyle', ['--max-line-length=120', '--ignore=E203,W503', ...files]),
  ];
  return results.flatMap(({ passed, stdout, stderr }) =>
    passed ? [] : linesOf((stdout + stderr).replaceAll(`${projectDir}/`, '')),
  );
}
