import { PROJECT_DIR } from '../simulator/core/cache';
import { UserError } from '../simulator/core/UserError';
import { CHECKS } from './checks';

/** `npm run check -- [NAME...]` */
export async function main(names: string[]): Promise<string[]> {
  const chosen = (names.length > 0 ? names : [...CHECKS.keys()]).map((name) => {
    const check = CHECKS.get(name);
    if (!check) {
      throw new UserError(`There is no check "${name}". The checks are ${[...CHECKS.keys()].join(', ')}`);
    }
    return { name, check };
  });
  const problems: string[] = [];
  for (const { name, check } of chosen) {
    const found = await check(PROJECT_DIR);
    console.error(`${name}: ${found.length} problems`);
    problems.push(...found);
  }
  return problems;
}
