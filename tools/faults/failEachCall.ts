import type { Operator } from '../../simulator/cli/Operator';
import type { Machine } from '../../simulator/core/Machine';
import { errorCodesOf, letsGo } from './errorCodes';

/** The platform calls that `work` makes, and that can fail at no cost in resources, in the order of first use. */
export async function callsOf(machine: Machine, work: () => Promise<unknown>): Promise<string[]> {
  const names = new Set<string>();
  machine.calls.overseer = (name) => void names.add(name);
  await work();
  machine.calls.overseer = undefined;
  return [...names].filter((name) => errorCodesOf(name).length > 0 && !letsGo(name));
}

/**
 * Does `work` once as it is, and then again for each call that it made, with that call failing once.
 * `work` must reject unless the app came through. Resolves to the calls that were really failed.
 */
export async function failEachCall(app: Operator, work: () => Promise<unknown>, only = /./): Promise<string[]> {
  const { calls } = app.machine;
  const failed: string[] = [];
  for (const name of (await callsOf(app.machine, work)).filter((each) => only.test(each))) {
    const before = calls.count(name);
    calls.fail(name, errorCodesOf(name)[0], 1);
    await work().catch((error: Error) => {
      throw new Error(`With ${name} failing: ${error.message}`, { cause: error });
    });
    calls.heal(name);
    if (calls.count(name) > before) {
      failed.push(name);
    }
  }
  return failed;
}
