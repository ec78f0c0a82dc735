import assert from 'node:assert/strict';
import type { Operator } from '../../simulator/cli/Operator';
import type { Machine } from '../../simulator/core/Machine';
import { errorCodesOf, letsGo } from './errorCodes';
import { sweep } from './sweep';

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
 * `work` must reject unless the app came through. The `vital` calls are in every sample, and must be reached.
 * Resolves to the number of calls that were really failed.
 */
export async function failEachCall(
  app: Operator,
  work: () => Promise<unknown>,
  vital: string[],
  only = /./,
): Promise<number> {
  const { calls } = app.machine;
  const failed: string[] = [];
  const made = (await callsOf(app.machine, work)).filter((name) => only.test(name));
  const sample = [...sweep(made), ...vital];
  for (const name of made.filter((each) => sample.includes(each))) {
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
  vital.forEach((name) => assert.ok(failed.includes(name), `${name} was never made to fail`));
  return failed.length;
}
