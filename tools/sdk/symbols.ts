import { basename, join } from 'node:path';
import { linesOf, runProgram } from '../checks/runProgram';
import { readTable } from './table';

/** Every NDK function that the library imports exists at API 13, in a library that it links. */
export async function checkSymbols(library: string, sdkDir: string): Promise<string[]> {
  const known = readTable(join(sdkDir, 'ndk-symbols.tsv'));
  const { passed, stdout, stderr } = await runProgram('readelf', ['--wide', '--dynamic', '--dyn-syms', library]);
  if (!passed) {
    return linesOf(stderr);
  }
  const linked = [...stdout.matchAll(/\(NEEDED\).*\[(.+)\]/g)].map(([, path]) => basename(path));
  return [...stdout.matchAll(/ UND ((?:OH_|napi_|node_api_)\w+)/g)].flatMap(([, symbol]) => {
    const home = known.get(symbol)?.[0];
    if (home === undefined) {
      return `${symbol} is not in the NDK`;
    }
    return linked.includes(home) ? [] : `${symbol} is in ${home}, which ${basename(library)} does not link`;
  });
}
