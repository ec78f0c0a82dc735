import { readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import type ts from 'ohos-typescript';
import { collectProblems, filesUnder, importsOf, MAIN_SOURCES, moduleFile, parseSources, type Report } from './sources';

/** Top to bottom. Every folder that is not named here is a feature. */
const LAYERS = ['entryability', 'pages', 'components', 'viewmodel', 'a feature', 'platform'];
const PACKAGES = /^(@kit\.\w+|@ohos\/axios|libentry\.so)$/;

interface Import {
  name: ts.StringLiteralLike;
  from: string;
  to: string;
}

/** Imports point one way and form no cycle, and the app knows nothing but the platform. */
export function checkImports(projectDir: string): string[] {
  const root = join(projectDir, MAIN_SOURCES);
  const folderOf = (file: string): string => file.split('/')[0];
  const layerOf = (file: string): number =>
    LAYERS.indexOf(LAYERS.includes(folderOf(file)) ? folderOf(file) : 'a feature');
  const problems = collectProblems(projectDir, (report) => {
    const imports: Import[] = [];
    for (const name of parseSources(projectDir, [MAIN_SOURCES]).flatMap(importsOf)) {
      const { fileName } = name.getSourceFile();
      const path = resolve(dirname(fileName), name.text);
      const [from, to] = [fileName, moduleFile(path) ?? path].map((file) => relative(root, file));
      if (name.text.startsWith('.') ? to.startsWith('..') : !PACKAGES.test(name.text)) {
        report(name, `the app imports only its own files, @kit.*, @ohos/axios and libentry.so, not '${name.text}'`);
      } else if (name.text.startsWith('.') && layerOf(to) < layerOf(from)) {
        report(name, `${folderOf(from)} cannot import ${folderOf(to)}: imports go ${LAYERS.join(' → ')}`);
      } else if (name.text.startsWith('.')) {
        imports.push({ name, from, to });
      }
    }
    reportCycles(imports, report);
    const betweenFolders = imports.map(({ name, from, to }) => ({ name, from: folderOf(from), to: folderOf(to) }));
    reportCycles(
      betweenFolders.filter(({ from, to }) => from !== to),
      report,
    );
  });
  const mentions = filesUnder(projectDir, ['entry/src/main', 'entry/src/ohosTest'], /\.(e?ts|cpp|h|txt|json5?)$/)
    .filter((file) => /simulator|globalThis/i.test(readFileSync(file, 'utf8')))
    .map((file) => `${relative(projectDir, file)} mentions the simulator or globalThis`);
  return [...problems, ...mentions];
}

function reportCycles(imports: Import[], report: Report): void {
  const done = new Set<string>();
  const visit = (path: string[], current: string): void => {
    if (done.has(current)) {
      return;
    }
    const trail = [...path, current];
    for (const { name, to } of imports.filter(({ from }) => from === current)) {
      if (trail.includes(to)) {
        report(name, `import cycle: ${[...trail.slice(trail.indexOf(to)), to].join(' → ')}`);
      } else {
        visit(trail, to);
      }
    }
    done.add(current);
  };
  imports.forEach(({ from }) => visit([], from));
}
