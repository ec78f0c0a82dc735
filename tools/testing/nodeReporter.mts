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

function describe(cause: unknown): string {
  const text = cause instanceof Error ? (cause.stack ?? cause.message) : inspect(cause);
  return text.replace(/\n +at .*\bnode:.*/g, '');
}
