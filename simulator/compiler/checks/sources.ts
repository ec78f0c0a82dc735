import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import ts from 'ohos-typescript';
import { ETS_OPTIONS } from '../etsOptions';

export const MAIN_SOURCES = 'entry/src/main/ets';
export const ALL_SOURCES = [MAIN_SOURCES, 'entry/src/test', 'entry/src/ohosTest'];

/** Notes a problem at a node. */
export type Report = (node: ts.Node, message: string) => void;

export function filesUnder(projectDir: string, folders: string[], name: RegExp): string[] {
  return folders
    .map((folder) => join(projectDir, folder))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)))
    .filter((file) => name.test(file))
    .sort();
}

export function parse(file: string, text = readFileSync(file, 'utf8')): ts.SourceFile {
  return ts.createSourceFile(file, text, ts.ScriptTarget.ES2021, true, undefined, { ets: ETS_OPTIONS });
}

export function parseSources(projectDir: string, folders: string[]): ts.SourceFile[] {
  return filesUnder(projectDir, folders, /\.e?ts$/).map((file) => parse(file));
}

export function descendants(root: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    // The parser gives each struct a constructor that has no text.
    if (node.pos < node.end) {
      nodes.push(node);
      ts.forEachChild(node, visit);
    }
  };
  visit(root);
  return nodes;
}

export function problemAt(projectDir: string, source: ts.SourceFile, position: number, message: string): string {
  const { line, character } = source.getLineAndCharacterOfPosition(position);
  return `${relative(projectDir, source.fileName)}:${line + 1}:${character + 1} ${message}`;
}

export function collectProblems(projectDir: string, look: (report: Report) => void): string[] {
  const problems = new Set<string>();
  look((node, message) => problems.add(problemAt(projectDir, node.getSourceFile(), node.getStart(), message)));
  return [...problems];
}

/** The module names of imports, re-exports and `import()` calls. */
export function importsOf(source: ts.SourceFile): ts.StringLiteralLike[] {
  return descendants(source)
    .filter(ts.isStringLiteralLike)
    .filter(
      ({ parent }) =>
        ts.isImportDeclaration(parent) ||
        ts.isExportDeclaration(parent) ||
        (ts.isCallExpression(parent) && parent.expression.kind === ts.SyntaxKind.ImportKeyword),
    );
}

/** The file that a module path without an extension stands for. */
export function moduleFile(path: string): string | undefined {
  return ['.ets', '.ts', '.d.ets', '.d.ts', '/index.ets', '/index.ts'].map((end) => path + end).find(existsSync);
}
