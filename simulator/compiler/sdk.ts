import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as TypeScript from 'ohos-typescript';
import { cachedValue } from '../core/cache';
import { UserError } from '../core/UserError';

const load = createRequire(__filename);

/** The public API 13 declarations: `api/`, `kits/`, `arkts/` and `component/`. */
export const SDK_DIR = join(packageDir('@arkts/declarations'), 'dist');

/** Where npm put a package, whether or not its `exports` let Node resolve anything in it. */
export function packageDir(name: string): string {
  const found = load.resolve.paths(name)?.find((modules) => existsSync(join(modules, name, 'package.json')));
  if (!found) {
    throw new UserError(`The npm package ${name} is not installed; run npm install`);
  }
  return join(found, name);
}

export type SdkEnums = Record<string, Record<string, number | string>>;

/** Every enum of one declaration file, at any depth, by its own name: `sdkEnums('component/enums.d.ts').Color`. */
export function sdkEnums(relativeDeclarationFile: string): SdkEnums {
  const file = join(SDK_DIR, relativeDeclarationFile);
  return cachedValue(join('enums', relativeDeclarationFile), [file, __filename], () => readEnums(file));
}

function readEnums(file: string): SdkEnums {
  // Loaded here because it takes most of a second, which a warm start must not pay.
  const ts = load('ohos-typescript') as typeof TypeScript;
  const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true);
  const options = { noLib: true, noResolve: true, types: [] };
  const host = { ...ts.createCompilerHost(options), getSourceFile: (): TypeScript.SourceFile => source };
  const checker = ts.createProgram([file], options, host).getTypeChecker();
  const enums: SdkEnums = {};
  const visit = (node: TypeScript.Node): void => {
    if (!ts.isEnumDeclaration(node)) {
      ts.forEachChild(node, visit);
      return;
    }
    const members = (enums[node.name.text] ??= {});
    let previous: number | string = -1;
    for (const member of node.members) {
      // To the checker, a declared member without an initialiser has no value. It counts on from the one before.
      const value: number | string | undefined = member.initializer
        ? checker.getConstantValue(member)
        : Number(previous) + 1;
      if (value === undefined || Number.isNaN(value)) {
        throw new Error(`${node.name.text}.${member.name.getText()} has no constant value in ${file}`);
      }
      members[member.name.getText()] = previous = value;
    }
  };
  visit(source);
  return enums;
}
