// An ES module, because node:test takes a reporter from the default export of one.
import type { TestEvent } from 'node:test/reporters';
import { inspect } from 'node:util';
import { sendResult } from './Job';

const filtered = process.execArgv.some((arg) => arg.startsWith('--test-name-pattern'));

/** Sends each test's result. What it yields is shown only when the job fails. */
export default async function* report(events: AsyncIterable<TestEvent>): AsyncGenerator<string> {
  const path: string[] = [];
  for await (const event of events) {
    if (event.type === 'test:start') {
      path.splice(event.data.nesting, Infinity, event.data.name);
    } else if (event.type === 'test:diagnostic' && /^(Error|Warning)/.test(event.data.message)) {
      yield `${event.data.message}\n`;
    } else if (event.type === 'test:pass' || event.type === 'test:fail') {
      const { nesting, skip, todo, details } = event.data;
      const name = [...path.slice(0, nesting), event.data.name].join(' ');
      if (event.type === 'test:fail') {
        const { cause, failureType } = event.data.details.error as Error & { failureType?: string };
        if (failureType !== 'subtestsFailed') {
          sendResult({ name, passed: false, message: describe(cause) });
        }
      } else if (details.type !== 'suite' && !(filtered && skip)) {
        sendResult({ name, passed: !skip && !todo, message: skip || todo ? 'A skipped test counts as failed' : '' });
      }
    }
  }
}

/** Node quotes a failed `assert.ok` from where it lies after tsx has compiled it, which is some other line. */
const WRONG_QUOTE = /(evaluated to a falsy value):\n\n(?: {2}.*\n)+/;

function describe(error: unknown): string {
  if (!(error instanceof Error)) {
    return inspect(error);
  }
  const stack = (error.stack ?? error.message).replace(WRONG_QUOTE, '$1').replace(/\n +at .*\bnode:.*/g, '');
  return error.cause === undefined ? stack : `${stack}\nCaused by ${describe(error.cause)}`;
}
