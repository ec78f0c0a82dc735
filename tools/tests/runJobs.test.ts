import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { nodeTestJob } from '../testing/allJobs';
import { runJobs } from '../testing/runJobs';
import { fixture } from './fixture';

const dir = fixture({
  'mixed.test.ts': `require('node:test')('holds', () => {}); require('node:test')('breaks', () => { throw new Error('why'); });`,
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
