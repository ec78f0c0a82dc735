import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { build, type BuildFailure, type Plugin } from 'esbuild';
import { UserError } from '../core/UserError';
import { checkUiRules } from './checks/uiRules';
import { transformEts } from './transformEts';

const HYPIUM = '@ohos/hypium';

/** Writes `bundle.js`, its source map and `imports.json` into `outDir`. */
export async function buildBundle(projectDir: string, entries: readonly string[], outDir: string): Promise<void> {
  const problem = checkUiRules(projectDir).at(0);
  if (problem) {
    throw new UserError(problem);
  }
  const loaders = entries.map((entry) => {
    const target = entry === HYPIUM ? entry : `./${entry}`;
    return `exports[${JSON.stringify(entry)}] = () => require(${JSON.stringify(target)});`;
  });
  const { metafile, outputFiles } = await build({
    stdin: { contents: loaders.join('\n'), resolveDir: projectDir },
    absWorkingDir: projectDir,
    // Nothing is written there: it makes the source map's paths relative to the project.
    outfile: 'bundle.js',
    write: false,
    bundle: true,
    format: 'cjs',
    platform: 'neutral',
    target: 'es2021',
    banner: { js: "'use strict';" },
    supported: { 'dynamic-import': false },
    sourcemap: 'external',
    sourcesContent: false,
    metafile: true,
    logLevel: 'silent',
    resolveExtensions: ['.ets', '.ts', '.js'],
    alias: { [HYPIUM]: require.resolve(HYPIUM) },
    // As on the platform, a field is assigned, so that a decorator's accessor sees its first value.
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true, useDefineForClassFields: false } },
    plugins: [arkTs(projectDir)],
  }).catch((failure: BuildFailure) => {
    throw firstErrorOf(failure);
  });
  const imports = new Set(Object.values(metafile.outputs).flatMap((output) => output.imports.map((it) => it.path)));
  await writeFile(path.join(outDir, 'imports.json'), JSON.stringify([...imports]));
  for (const output of outputFiles) {
    await writeFile(path.join(outDir, path.basename(output.path)), output.contents);
  }
}

function arkTs(projectDir: string): Plugin {
  return {
    name: 'arkts',
    setup(bundler): void {
      bundler.onResolve({ filter: /^@(kit|ohos)\.|^@ohos\/axios$|^lib\w+\.so$/ }, () => ({ external: true }));
      bundler.onLoad({ filter: /\.ets$/ }, async (file) => ({
        contents: transformEts(path.relative(projectDir, file.path), await readFile(file.path, 'utf8')),
        loader: 'ts',
      }));
    },
  };
}

function firstErrorOf(failure: BuildFailure): Error {
  const first = failure.errors?.at(0);
  if (!first) {
    return failure;
  }
  const detail: unknown = first.detail;
  if (detail instanceof Error) {
    return detail;
  }
  return new UserError(first.location ? `${first.location.file}:${first.location.line}: ${first.text}` : first.text);
}
