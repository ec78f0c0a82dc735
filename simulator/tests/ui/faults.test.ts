import assert from 'node:assert/strict';
import { test } from 'node:test';
import { transformEts } from '../../compiler/transformEts';
import { describeError } from '../../runtime/describeError';
import { runHypium } from '../../runtime/runHypium';
import { bootFixture, FIXTURE } from './bootFixture';

for (const [button, message] of Object.entries({
  component: /does not implement the component QRCode/,
  attribute: /does not implement Text\.sepia \(entry\/src\/main\/ets\/pages\/Faults\.ets:19\)/,
  option: /does not implement the option centerX in Text\.rotate/,
  kit: /does not implement window\.findWindow/,
  throw: /thrown \(entry\/src\/main\/ets\/pages\/Faults\.ets:29\)/,
  store: /LocalStorage cannot hold 'model'/,
})) {
  test(`a violation names its cause: ${button}`, async (t) => {
    const { ui, simulator } = await bootFixture(t, 'Faults');
    await ui.tap(button);
    assert.match(describeError((await simulator.shutdown()).violations[0]), message);
  });
}

test('an unhandled rejection is a violation', async (t) => {
  // The test runner would take it for a failure of this test.
  const listeners = process.listeners('unhandledRejection');
  process.removeAllListeners('unhandledRejection');
  t.after(() => listeners.forEach((listener) => process.on('unhandledRejection', listener)));
  const { ui, simulator } = await bootFixture(t, 'Faults');
  await ui.tap('reject');
  assert.match(simulator.violations[0].message, /rejected/);
});

test('an interval that outlives the app is a leak', async (t) => {
  const { ui, simulator } = await bootFixture(t, 'Faults');
  await ui.tap('leak');
  assert.deepEqual((await simulator.shutdown(0)).leaks, ['interval timer']);
});

test('the compiler names the line of a syntax error, or of a statement that is not UI', () => {
  const page = (body) => () => transformEts('A.ets', `struct A {\n  build() {\n    ${body}\n  }\n}`);
  assert.throws(page('Text(,'), /A\.ets:3: /);
  assert.throws(page('let a = 1'), /A\.ets:3: only components/);
});

test('Hypium reports each case that the filter leaves, and where it failed', async () => {
  const results = await runHypium({ suite: 'test', projectDir: FIXTURE, filter: /passes|fails/ });
  assert.deepEqual(
    results.map(({ name, passed }) => [name, passed]),
    [
      ['Sums.passes', true],
      ['Sums.fails', false],
    ],
  );
  assert.match(results[1].message, /List\.test\.ets:6/);
  assert.deepEqual(await runHypium({ suite: 'test', projectDir: FIXTURE, filter: 'nothing' }), []);
});

test('a Hypium suite that leaks fails', async () => {
  const results = await runHypium({ suite: 'test', projectDir: FIXTURE, filter: 'leaks', patienceMs: 0 });
  assert.deepEqual(results.at(-1), { name: 'test ends cleanly', passed: false, message: 'Leaked: interval timer' });
});

test('a UiTest driver starts the app and taps it', async () => {
  assert.deepEqual(await runHypium({ suite: 'ohosTest', projectDir: FIXTURE }), [
    { name: 'Counter.countsATap', passed: true, message: '' },
  ]);
});
