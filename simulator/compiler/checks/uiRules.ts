import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type ts from 'ohos-typescript';
import { checkBuilds } from './buildRules';
import { manifestUses, readResources, type Resource, resourceUses } from './resources';
import {
  ALL_SOURCES,
  collectProblems,
  importsOf,
  MAIN_SOURCES,
  moduleFile,
  parseSources,
  type Report,
} from './sources';
import { checkDeclarations } from './structRules';
import { decoratorsOf } from './uiSyntax';

/**
 * What DevEco's ArkUI compiler refuses although the type checker and the ArkTS linter accept it, one line a problem.
 * It reads syntax only, so the bundler can afford it on every build.
 */
export function checkUiRules(projectDir: string): string[] {
  const sources = parseSources(projectDir, ALL_SOURCES);
  const resources = readResources(projectDir, ['AppScope', 'entry/src/main'], 'base');
  const known = new Set(resources.map(({ id }) => id));
  const inSources = collectProblems(projectDir, (report) => {
    for (const source of sources) {
      checkDeclarations(source, report);
      checkBuilds(source, sources, report);
      checkTypeScriptImports(source, report);
      resourceUses(source)
        .filter(({ text }) => !known.has(text) && !/^sys\.\w+\.\w+$/.test(text))
        .forEach((use) => report(use, `unknown resource '${use.text}'`));
    }
  });
  const inManifests = manifestUses(projectDir)
    .filter(({ id }) => !known.has(id))
    .map(({ id, file }) => `${file} unknown resource '${id}'`);
  return [...inSources, ...inManifests, ...checkPages(projectDir, resources, sources)];
}

function checkTypeScriptImports(source: ts.SourceFile, report: Report): void {
  for (const name of source.fileName.endsWith('.ts') ? importsOf(source) : []) {
    if (moduleFile(resolve(dirname(source.fileName), name.text))?.endsWith('.ets')) {
      report(name, 'a .ts file cannot import an .ets file');
    }
  }
}

function checkPages(projectDir: string, resources: Resource[], sources: ts.SourceFile[]): string[] {
  const list = resources.find(({ id }) => id === 'app.profile.main_pages')?.file;
  const pages = list ? (JSON.parse(readFileSync(join(projectDir, list), 'utf8')) as { src: string[] }).src : [];
  return pages
    .filter((page) => {
      const source = sources.find(({ fileName }) => fileName === join(projectDir, MAIN_SOURCES, `${page}.ets`));
      return source?.statements.filter((statement) => decoratorsOf(statement).includes('Entry')).length !== 1;
    })
    .map((page) => `${list} the page ${page} must exist and have exactly one @Entry`);
}
