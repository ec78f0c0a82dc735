import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import ts from 'ohos-typescript';
import { UserError } from '../../core/UserError';
import { descendants, filesUnder } from './sources';

/** One definition, under its name in `$r`: `app.string.take_photo`. */
export interface Resource {
  id: string;
  value: unknown;
  file: string;
}

/** The resources that these roots define for one qualifier, such as `base` or `zh_CN`. */
export function readResources(projectDir: string, roots: string[], qualifier: string): Resource[] {
  const folders = roots.map((root) => `${root}/resources/${qualifier}`);
  return filesUnder(projectDir, folders, /\/(element|media|profile)\/[^/]+$/).flatMap((path): Resource[] => {
    const file = relative(projectDir, path);
    const folder = basename(dirname(path));
    if (folder !== 'element') {
      return [{ id: `app.${folder}.${basename(path).split('.')[0]}`, value: path, file }];
    }
    return Object.entries(readElements(path)).flatMap(([type, items]) =>
      items.map(({ name, value }) => ({ id: `app.${type}.${name}`, value, file })),
    );
  });
}

function readElements(path: string): Record<string, { name: string; value: unknown }[]> {
  try {
    return JSON.parse(readFileSync(path, 'utf8')) as ReturnType<typeof readElements>;
  } catch (error) {
    throw new UserError(`${path}: ${(error as Error).message}`);
  }
}

/** The names in `$r('app.…')`. */
export function resourceUses(source: ts.SourceFile): ts.StringLiteralLike[] {
  return descendants(source)
    .filter(ts.isCallExpression)
    .filter(({ expression }) => expression.getText() === '$r')
    .flatMap((call) => call.arguments.slice(0, 1).filter(ts.isStringLiteralLike));
}

/** What the manifests write as `$string:name`, in the form of `$r`. */
export function manifestUses(projectDir: string): { id: string; file: string }[] {
  return ['AppScope/app.json5', 'entry/src/main/module.json5']
    .filter((file) => existsSync(join(projectDir, file)))
    .flatMap((file) => {
      const uses = readFileSync(join(projectDir, file), 'utf8').matchAll(/["']\$(\w+):(\w+)["']/g);
      return [...uses].map(([, type, name]) => ({ id: `app.${type}.${name}`, file }));
    });
}
