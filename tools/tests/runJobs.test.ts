import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { nodeTestJob } from '../testing/allJobs';
import { runJobs } from '../testing/runJobs';
import { fixture } from './fixture';

const dir = fixture({
  'mixed.test.ts': `require('node:test')('holds', () => {}); require('node:test')('breaks', () => { throw new Error('why'); });`,
  'wrapped.test.ts': `require('node:test')('wraps', () => {
    try {
      require('node:assert').ok(1 > 2);
    } catch (cause) {
      throw new Error('wrapped', { cause });
    }
  });`,
  'crash.test.ts': 'process.kill(process.pid, "SIGKILL");',
});

async function run(file, filter) {
  const lines: string[] = [];
  const passed = await runJobs([nodeTestJob(join(dir, file))], filter, (line) => lines.push(line.trim()));
  return [passed, lines.at(-1)];
}

test('the runner counts a failure, a crash and a filter that matches nothing as failed', async () => {
  assert.deepEqual(await run('mixed.test.ts', ''), [false, '1 passed, 1 failed']);
  assert.deepEqual(await run('mixed.test.ts', 'HOLDS'), [true, '1 passed, 0 failed']);
  assert.deepEqual(await run('mixed.test.ts', 'nothing like it'), [false, '0 passed, 1 failed']);
  assert.deepEqual(await run('crash.test.ts', ''), [false, '0 passed, 1 failed']);
});

test('a failure names the line of the assertion behind it, and quotes no source', async () => {
  const lines: string[] = [];
  await runJobs([nodeTestJob(join(dir, 'wrapped.test.ts'))], '', (line) => lines.push(line));
  assert.match(lines.join('\n'), /Caused by AssertionError.*\s+at .*wrapped\.test\.ts:3:/);
});
