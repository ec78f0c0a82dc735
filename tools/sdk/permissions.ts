import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import JSON5 from 'json5';
import { filesUnder, MAIN_SOURCES } from '../../simulator/compiler/checks/sources';
import { readTable } from './table';

interface Request {
  name: string;
  reason?: string;
  usedScene?: object;
}

/** The app asks only for what a normal app may have, gives its reasons, and misspells no name. */
export function checkPermissions(projectDir: string, sdkDir: string): string[] {
  const known = readTable(join(sdkDir, 'permissions.tsv'));
  const manifest = readFileSync(join(projectDir, 'entry/src/main/module.json5'), 'utf8');
  const requests =
    JSON5.parse<{ module: { requestPermissions?: Request[] } }>(manifest).module.requestPermissions ?? [];
  const inManifest = requests.flatMap(({ name, reason, usedScene }) => {
    const [grant, level] = known.get(name) ?? [];
    if (level !== 'normal') {
      return `module.json5: ${name} ${level ? `is restricted to ${level}` : 'is not a permission'}`;
    }
    return grant === 'user_grant' && !(reason && usedScene)
      ? `module.json5: ${name} needs a reason and a usedScene`
      : [];
  });
  const inSources = filesUnder(projectDir, [MAIN_SOURCES], /\.ets$/).flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(/ohos\.permission\.\w+/g)]
      // A restricted one is only ever looked for, where the maker of a system image has granted it.
      .filter(([name]) => (known.get(name)?.[1] ?? 'normal') === 'normal')
      .filter(([name]) => !requests.some((request) => request.name === name))
      .map(([name]) => `${relative(projectDir, file)}: ${name} is not in module.json5`),
  );
  return [...inManifest, ...inSources];
}
