import { UserError } from '../simulator/core/UserError';
import { type NativeVariant, runNativeTests } from '../simulator/ndk/nativeTests';
import { BOARDS } from './boards';

const VARIANTS: NativeVariant[] = [
  ...[...BOARDS].map(([name, { variables, emulator }]) => ({
    name,
    variables: { ...variables, SANITIZERS: '' },
    emulator,
  })),
  { name: 'thread', variables: { SANITIZERS: 'thread' } },
];

/** Runs the C++ tests in the builds that `npm test` leaves out: those named, or all. */
export async function main(names: string[]): Promise<string[]> {
  const known = VARIANTS.map(({ name }) => name);
  if (names.some((name) => !known.includes(name))) {
    throw new UserError(`Name any of these, or none for all: ${known.join(', ')}`);
  }
  const problems: string[] = [];
  for (const variant of VARIANTS.filter(({ name }) => names.length === 0 || names.includes(name))) {
    const results = await runNativeTests('', variant);
    const failed = results.filter(({ passed }) => !passed);
    console.log(`${variant.name}: ${results.length - failed.length} passed, ${failed.length} failed`);
    problems.push(...failed.map(({ name, message }) => `${variant.name}: ${name}\n${message}`));
  }
  return problems;
}
