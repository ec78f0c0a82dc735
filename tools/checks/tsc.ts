import { join } from 'node:path';
import { packageDir } from '../../simulator/compiler/sdk';
import { linesOf, runProgram } from './runProgram';

// None is at the root, where DevEco's build tool would pick it up.
const PROJECTS = ['simulator', 'simulator/viewer/page', 'bin'];

export async function checkTsc(projectDir: string, projects = PROJECTS): Promise<string[]> {
  const problems: string[] = [];
  for (const project of projects) {
    const args = [join(packageDir('typescript'), 'bin/tsc'), '--project', project, '--pretty', 'false'];
    const { passed, stdout, stderr } = await runProgram(process.execPath, args, projectDir);
    if (!passed) {
      problems.push(...linesOf((stdout + stderr).replace(/\n\s+/g, ' ') || `tsc failed on ${project}`));
    }
  }
  return problems;
}
