import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { cached } from '../core/cache';

/** ArkTS modules and all that they import, as the body of one CommonJS function. */
export interface Bundle {
  /** Exports a loader for each entry, by the name that it was asked for. */
  code: string;
  file: string;
  /** The kits and native libraries that it imports. */
  imports: string[];
}

/** Compiles `entries` (paths within the project, or `@ohos/hypium`), unless the cache has them. */
export async function bundle(projectDir: string, entries: readonly string[]): Promise<Bundle> {
  const sourceSets = new Set(['main', ...entries.flatMap((entry) => /^entry\/src\/(\w+)\//.exec(entry)?.[1] ?? [])]);
  const sources = [...sourceSets].flatMap((set) =>
    set === 'main' ? ['entry/src/main/ets', 'entry/src/main/resources'] : `entry/src/${set}`,
  );
  const inputs = [...sources, 'AppScope'].map((source) => path.join(projectDir, source));
  const dir = await cached(
    `bundle-${createHash('sha256').update(entries.join()).digest('hex').slice(0, 12)}`,
    [...inputs, __dirname],
    // Imported late: loading the compiler takes longer than a whole warm boot.
    async (outDir) => (await import('./buildBundle')).buildBundle(projectDir, entries, outDir),
  );
  const file = path.join(dir, 'bundle.js');
  const imports = JSON.parse(await readFile(path.join(dir, 'imports.json'), 'utf8')) as string[];
  return { code: await readFile(file, 'utf8'), file, imports };
}
