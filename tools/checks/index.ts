/** Gives one line for each problem. */
export type Check = (projectDir: string) => Promise<string[]>;

/** Slowest first, so that they pack well on few cores. Each loads its compiler or linter only when it runs. */
export const CHECKS = new Map<string, Check>([
  ['clang-tidy', async (dir) => (await import('./clangTidy')).checkClangTidy(dir)],
  ['eslint', async (dir) => (await import('./eslint')).checkEslint(dir)],
  ['code-linter', async (dir) => (await import('./codeLinter')).checkCodeLinter(dir)],
  ['tsc', async (dir) => (await import('./tsc')).checkTsc(dir)],
  ['arkts', async (dir) => (await import('../../simulator/compiler/checks/arkts')).checkArkTs(dir)],
  ['format', async (dir) => (await import('./format')).checkFormat(dir)],
  ['arkui', async (dir) => (await import('../../simulator/compiler/checks/uiRules')).checkUiRules(dir)],
  ['python', async (dir) => (await import('./python')).checkPython(dir)],
  ['imports', async (dir) => (await import('../../simulator/compiler/checks/imports')).checkImports(dir)],
  ['strings', async (dir) => (await import('../../simulator/compiler/checks/strings')).checkStrings(dir)],
]);
