import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { PROJECT_DIR } from '../simulator/core/cache';
import { UserError } from '../simulator/core/UserError';
import { applyFormat } from './checks/format';

/** `npm run format -- [PATH...]` */
export function main(args: string[]): Promise<string[]> {
  const paths = args.map((path) => resolve(path));
  const missing = paths.find((path) => !existsSync(path));
  if (missing) {
    throw new UserError(`There is no file or folder ${missing}`);
  }
  return applyFormat(PROJECT_DIR, paths);
}
