import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { PROJECT_DIR } from '../../simulator/core/cache';
import { buildApp } from '../../simulator/ndk/builds';
import { tidy } from '../checks/clangTidy';
import { checkCodeLinter } from '../checks/codeLinter';
import { checkEslint } from '../checks/eslint';
import { checkFormat } from '../checks/format';
import { checkPython } from '../checks/python';
import { checkTsc } from '../checks/tsc';
import { assertProblems, fixture } from './fixture';

function withPackages(project) {
  symlinkSync(join(PROJECT_DIR, 'node_modules'), join(project, 'node_modules'));
  return project;
}

test('ESLint finds faults in tests too', async () => {
  const project = withPackages(fixture({ 'tools/tests/a.test.ts': 'const idle = 1 == 2;' }, ['eslint.config.js']));
  assertProblems(await checkEslint(project), [/no-unused-vars/, /eqeqeq/]);
});

test('the Python check finds a fault and a slip of style', async () => {
  assertProblems(await checkPython(fixture({ 'tools/a.py': 'import os\nx=1\n' })), [
    /'os' imported but unused/,
    /E225/,
  ]);
});

test('tsc is strict', async () => {
  const tsconfig = { extends: '../simulator/tsconfig.json', compilerOptions: { types: [] }, include: ['*.ts'] };
  const files = { 'code/tsconfig.json': JSON.stringify(tsconfig), 'code/a.ts': 'export const f = (x) => x;' };
  const project = withPackages(fixture(files, ['simulator/tsconfig.json']));
  assertProblems(await checkTsc(project, ['code']), [/implicitly has an 'any' type/]);
});

test('the code linter applies the rule sets of code-linter.json5', async () => {
  const source = 'export function twice(x: number) {\n  return x * 2;\n}\n';
  const copies = ['code-linter.json5', 'build-profile.json5', 'oh-package.json5', 'entry/src/main/module.json5'];
  const problems = await checkCodeLinter(fixture({ 'entry/src/main/ets/A.ets': source }, copies));
  assertProblems(problems, [/A.ets:1.*Missing return type/]);
});

test('the format check covers ArkTS, TypeScript and C++', async () => {
  const files = {
    'entry/src/a.ets': 'const  a=1;',
    'tools/b.ts': 'const  b=1',
    'entry/src/c.cpp': 'int  c=1;',
    'tools/d.ts': 'const d = 1;\n',
  };
  const problems = await checkFormat(fixture(files, ['.prettierrc.json', '.clang-format']));
  assertProblems(problems, [/a.ets is not formatted/, /b.ts is not formatted/, /c.cpp is not formatted/]);
});

test('clang-tidy finds a fault in each file of a target, and a file that no target builds', async () => {
  const sources = {
    'entry/src/a.cpp': 'int* none() { return 0; }',
    'entry/src/b.cpp': 'int read() { int* nowhere = nullptr; return *nowhere; }',
  };
  const project = fixture({ ...sources, 'entry/src/stray.cpp': '' }, ['.clang-tidy']);
  const commands = Object.keys(sources)
    .map((name) => join(project, name))
    .map((file) => ({ directory: project, file, command: `c++ -c ${file}` }));
  assertProblems(await tidy(project, [fixture({ 'compile_commands.json': JSON.stringify(commands) })]), [
    /a.cpp.*modernize-use-nullptr/,
    /b.cpp.*NullDereference/,
    /stray.cpp is in no CMake target/,
  ]);
});

test("a warning in the app's C++ fails its build", async () => {
  const project = fixture({
    'entry/src/main/cpp/CMakeLists.txt': 'add_library(entry SHARED a.cpp)',
    'entry/src/main/cpp/a.cpp': 'void f() { int idle; }',
  });
  await assert.rejects(buildApp(project), /unused variable/);
});
