import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT_DIR } from '../simulator/core/cache';
import { UserError } from '../simulator/core/UserError';
import { buildApp } from '../simulator/ndk/builds';
import { checkManifests } from './sdk/manifests';
import { checkPermissions } from './sdk/permissions';
import { checkSymbols } from './sdk/symbols';

/** `npm run check-sdk -- DIR` */
export async function main([sdkDir = '']: string[]): Promise<string[]> {
  if (!existsSync(join(sdkDir, 'permissions.tsv'))) {
    throw new UserError("Name the folder with the SDK's schemas, permissions.tsv and ndk-symbols.tsv");
  }
  const problems = [
    ...checkManifests(PROJECT_DIR, sdkDir),
    ...checkPermissions(PROJECT_DIR, sdkDir),
    ...(await checkSymbols(join(await buildApp(), 'libentry.so'), sdkDir)),
  ];
  console.error(`Manifests, permissions and NDK symbols: ${problems.length} problems`);
  return problems;
}
