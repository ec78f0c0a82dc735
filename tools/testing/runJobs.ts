import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { PROJECT_DIR } from '../../simulator/core/cache';
import { inParallel } from './inParallel';
import { type Job, RESULTS_FD, type TestResult } from './Job';

/** Only turns a hang into a failure. */
const JOB_LIMIT_MS = 900_000;
/** A test of the app spends part of its time waiting for frames. */
const SPARE_WORKERS = 1;

/** Prints each result, then the failures in full, then the count. True if something ran and all of it passed. */
export async function runJobs(jobs: Job[], filter: string, print: (line: string) => void): Promise<boolean> {
  const runAndPrint = async (job: Job): Promise<TestResult[]> => {
    const own = await runJob(job, filterWithin(job, filter));
    own.forEach(({ name, passed }) => print(`${passed ? 'ok  ' : 'FAIL'} ${name}`));
    return own;
  };
  const results = (await inParallel(jobs, runAndPrint, SPARE_WORKERS)).flat();
  const failures = results.filter(({ passed }) => !passed);
  if (results.length === 0) {
    failures.push({ name: filter, passed: false, message: 'No test has this in its name' });
  }
  failures.forEach(({ name, message }) => print(`\nFAIL ${name}\n${message.trimEnd().replace(/^/gm, '    ')}`));
  print(`\n${results.filter(({ passed }) => passed).length} passed, ${failures.length} failed`);
  return failures.length === 0;
}

/** A test's full name is `label: name`, and the filter may lie in either part or span both. */
function filterWithin({ label }: Job, filter: string): string {
  const [head, ...rest] = filter.split(': ');
  return label.toLowerCase().includes(head.toLowerCase()) ? rest.join(': ') : filter;
}

async function runJob(job: Job, filter: string): Promise<TestResult[]> {
  const args = job.args(filter);
  if (!args) {
    return [];
  }
  const child = spawn(process.execPath, ['--import', pathToFileURL(require.resolve('tsx')).href, ...args], {
    cwd: PROJECT_DIR,
    // Under this variable, node:test would report to an enclosing runner.
    env: { ...process.env, NODE_TEST_CONTEXT: undefined },
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const streams = [child.stdout, child.stderr, child.stdio[RESULTS_FD]] as Readable[];
  const texts = streams.map(() => '');
  streams.forEach((stream, index) => stream.setEncoding('utf8').on('data', (text: string) => (texts[index] += text)));
  const limit = setTimeout(() => {
    child.kill('SIGKILL');
    streams.forEach((stream) => stream.destroy());
  }, JOB_LIMIT_MS);
  const [code, signal] = (await once(child, 'close')) as [number | null, string | null];
  clearTimeout(limit);

  const [stdout, stderr, sent] = texts;
  const results = sent
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line) as TestResult);
  const explained = code === 1 && results.some(({ passed }) => !passed);
  if (code !== 0 && !explained) {
    const end = child.killed ? 'It did not end in time' : `It ended with ${signal ?? `status ${code}`}`;
    results.push({ name: '', passed: false, message: `${end}\n${stdout}${stderr}` });
  } else if (results.length === 0 && !filter) {
    results.push({ name: '', passed: false, message: 'It ran no test' });
  }
  return results.map((result) => ({ ...result, name: result.name ? `${job.label}: ${result.name}` : job.label }));
}
