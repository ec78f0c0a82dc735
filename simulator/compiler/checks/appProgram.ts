import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'ohos-typescript';
import { ETS_OPTIONS } from '../etsOptions';
import { packageDir, SDK_DIR } from '../sdk';
import { filesUnder, moduleFile } from './sources';

/** The API level of the declarations, and the oldest that the app runs on. */
export const API_LEVEL = 13;

// DevEco's settings. They are not strict: the ArkTS linter makes a strict pass of its own.
const OPTIONS: ts.CompilerOptions = {
  ets: ETS_OPTIONS,
  target: ts.ScriptTarget.ES2021,
  module: ts.ModuleKind.ES2020,
  moduleResolution: ts.ModuleResolutionKind.NodeJs,
  lib: ['lib.es2021.d.ts'],
  types: [],
  alwaysStrict: true,
  allowSyntheticDefaultImports: true,
  experimentalDecorators: true,
  skipLibCheck: true,
  noEmit: true,
  needDoArkTsLinter: true,
  compatibleSdkVersion: API_LEVEL,
};

/** The app as the platform's compiler sees it: the language, the SDK's globals, and nothing of Node or a browser. */
export function appProgram(
  projectDir: string,
  folders: string[],
): { builder: ts.BuilderProgram; own: ts.SourceFile[] } {
  const files = filesUnder(projectDir, folders, /\.e?ts$/);
  const globals = [join(SDK_DIR, 'global.d.ts'), ...filesUnder(SDK_DIR, ['component'], /(?<!index-full)\.d\.ts$/)];
  const host = ts.createIncrementalCompilerHost(OPTIONS);
  host.resolveModuleNames = (names, importer): (ts.ResolvedModuleFull | undefined)[] =>
    names.map((name) => {
      const file = resolveModule(projectDir, name, importer);
      const extension = file && (/(\.d)?\.e?ts$/.exec(file)?.[0] as ts.Extension);
      return extension && existsSync(file) ? { resolvedFileName: file, extension } : undefined;
    });
  const builder = ts.createIncrementalProgramForArkTs({ rootNames: [...files, ...globals], options: OPTIONS, host });
  return { builder, own: files.flatMap((file) => builder.getSourceFile(file) ?? []) };
}

function resolveModule(projectDir: string, name: string, importer: string): string | undefined {
  if (name.startsWith('.')) {
    return moduleFile(resolve(dirname(importer), name));
  }
  if (name === 'libentry.so') {
    return join(projectDir, 'entry/src/main/cpp/types/libentry/Index.d.ts');
  }
  if (name === '@ohos/axios') {
    return join(__dirname, '../declarations/ohos-axios.d.ts');
  }
  if (name === '@ohos/hypium') {
    return join(packageDir(name), 'index.ets');
  }
  return ['kits', 'api', 'arkts'].map((folder) => moduleFile(join(SDK_DIR, folder, name))).find(Boolean);
}
