import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'node:test';
import { checkManifests } from '../sdk/manifests';
import { checkPermissions } from '../sdk/permissions';
import { checkSymbols } from '../sdk/symbols';
import { PROJECT_DIR } from '../../simulator/core/cache';
import { assertProblems, fixture } from './fixture';

const table = (...rows) => ['heading', ...rows.map((row) => row.replaceAll(' ', '\t'))].join('\n');

test('the manifest check holds the manifests of both targets to their schemas', () => {
  const names = ['app', 'build-profile-project', 'module', 'code-linter', 'hvigor-config', 'oh-package', 'pages'];
  const within = (key, schema) => ({ properties: { [key]: schema } });
  const abiFilters = within('abiFilters', { items: { pattern: '^arm' } });
  const sdk = fixture({
    ...Object.fromEntries(names.map((name) => [`${name}.schema.json`, '{}'])),
    'build-profile-module.schema.json': JSON.stringify(
      within('buildOption', within('externalNativeOptions', abiFilters)),
    ),
  });
  assertProblems(checkManifests(PROJECT_DIR, sdk), [/entry\/build-profile.json5 for harmonyos: .*abiFilters\/1/]);
});

test('the permission check finds unknown, restricted, unexplained and undeclared permissions', () => {
  const requestPermissions = ['NONE', 'RESTRICTED', 'ASKED', 'GIVEN'].map((name) => ({
    name: `ohos.permission.${name}`,
  }));
  const project = fixture({
    'permissions.tsv': table(
      'ohos.permission.RESTRICTED user_grant system_basic',
      'ohos.permission.ASKED user_grant normal',
      'ohos.permission.GIVEN system_grant normal',
    ),
    'entry/src/main/module.json5': JSON.stringify({ module: { requestPermissions } }),
    'entry/src/main/ets/A.ets': "ask('ohos.permission.GIVEN', 'ohos.permission.FORGOTTEN');",
  });
  assertProblems(checkPermissions(project, project), [
    /NONE is not a permission/,
    /RESTRICTED is restricted to system_basic/,
    /ASKED needs a reason/,
    /A.ets: ohos.permission.FORGOTTEN is not in module.json5/,
  ]);
});

test('the symbol check finds a function that the NDK lacks, and one whose library is not linked', async () => {
  const cwd = fixture({
    'ndk-symbols.tsv': table('OH_Linked libone.so', 'OH_Unlinked libtwo.so'),
    'one.c': 'void OH_Linked(void) {}',
    'entry.c':
      'void OH_Linked(), OH_Unlinked(), OH_Invented(); void f() { OH_Linked(); OH_Unlinked(); OH_Invented(); }',
  });
  execFileSync('gcc', ['-shared', '-fPIC', 'one.c', '-o', 'libone.so'], { cwd });
  execFileSync('gcc', ['-shared', '-fPIC', 'entry.c', '-L.', '-lone', '-o', 'libentry.so'], { cwd });
  assertProblems(await checkSymbols(join(cwd, 'libentry.so'), cwd), [
    /OH_Unlinked is in libtwo.so/,
    /OH_Invented is not in/,
  ]);
});
