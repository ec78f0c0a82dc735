import { execFile } from 'node:child_process';

export interface ProgramResult {
  passed: boolean;
  stdout: string;
  stderr: string;
}

/** A non-zero exit is a result. It rejects only when the program cannot start or is killed. */
export function runProgram(program: string, args: string[], cwd?: string): Promise<ProgramResult> {
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, maxBuffer: Infinity }, (error, stdout, stderr) => {
      if (error && typeof error.code !== 'number') {
        reject(new Error(`${program} did not run: ${error.code ?? error.signal}`));
      } else {
        resolve({ passed: !error, stdout, stderr });
      }
    });
  });
}

export function linesOf(output: string): string[] {
  return output.split('\n').filter((line) => line.trim() !== '');
}
