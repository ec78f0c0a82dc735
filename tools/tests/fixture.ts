import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { PROJECT_DIR } from '../../simulator/core/cache';

const ROOT = fs.mkdtempSync(join(tmpdir(), 'twinlens-fixtures-'));
process.once('exit', () => fs.rmSync(ROOT, { recursive: true, force: true }));

/** A temporary project: the given texts by path, over copies of the named files and folders of this project. */
export function fixture(files, copies = []) {
  const dir = fs.mkdtempSync(join(ROOT, 'project '));
  for (const path of copies) {
    fs.cpSync(join(PROJECT_DIR, path), join(dir, path), { recursive: true });
  }
  for (const [path, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(dir, path)), { recursive: true });
    fs.writeFileSync(join(dir, path), text);
  }
  return dir;
}

export function edit(dir, path, from, to) {
  const before = fs.readFileSync(join(dir, path), 'utf8');
  const after = before.replace(from, () => to);
  assert.notEqual(after, before, `${path} holds ${from}`);
  fs.writeFileSync(join(dir, path), after);
}

/** Each pattern matches a problem, and each problem matches a pattern. */
export function assertProblems(problems, patterns) {
  const missing = patterns.filter((pattern) => !problems.some((problem) => pattern.test(problem)));
  const unexpected = problems.filter((problem) => !patterns.some((pattern) => pattern.test(problem)));
  assert.deepEqual({ missing, unexpected }, { missing: [], unexpected: [] });
}
