import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { buildNativeTests } from './builds';

export interface NativeTestResult {
  name: string;
  passed: boolean;
  message: string;
}

/** Another build of the tests than the usual one. */
export interface NativeVariant {
  name: string;
  /** For CMake. */
  variables: Record<string, string>;
  emulator?: string;
}

/** Only turns a deadlock into a message. */
const LIMIT_MS = 300_000;

async function run([program, ...first]: string[], args: string[]): Promise<string> {
  const options = { timeout: LIMIT_MS, maxBuffer: 2 ** 26 };
  return (await promisify(execFile)(program, [...first, '--no-colors', '--no-intro', ...args], options)).stdout;
}

async function testNames(program: string[]): Promise<string[]> {
  const lines = (await run(program, ['--list-test-cases'])).split('\n');
  return lines.filter((line) => !/^(\[doctest\]|=*$)/.test(line));
}

/** A process for each test, so that a sanitizer's report is charged to the test that caused it. */
async function runOne(program: string[], name: string): Promise<NativeTestResult> {
  try {
    await run(program, [`--test-case=${name.replaceAll(',', '\\,')}`]);
    return { name, passed: true, message: '' };
  } catch (error) {
    const { stdout, stderr, killed } = error as { stdout: string; stderr: string; killed: boolean };
    return { name, passed: false, message: killed ? 'Timed out' : (stdout + stderr).trim() };
  }
}

/** Runs the C++ tests whose names contain `filter`, in any letter case. */
export async function runNativeTests(filter = '', variant?: NativeVariant): Promise<NativeTestResult[]> {
  const file = join(await buildNativeTests(variant?.name, variant?.variables), 'native_tests');
  const program = variant?.emulator ? [variant.emulator, file] : [file];
  const results: NativeTestResult[] = [];
  for (const name of await testNames(program)) {
    if (name.toLowerCase().includes(filter.toLowerCase())) {
      results.push(await runOne(program, name));
    }
  }
  return results;
}
