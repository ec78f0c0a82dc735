import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { test } from 'node:test';
import { sweep } from '../../../tools/faults/sweep';
import { Clerk } from '../../cli/Clerk';
import { Operator } from '../../cli/Operator';
import { Pickers } from '../../kits/files/Pickers';
import { UserFiles } from '../../kits/files/UserFiles';
import { quadrants } from '../app/pictures';
import { markedPage, saved } from './pages';
import { pageNumbers } from './pdf';
import { noCamera, pageTiles, tapAll } from './screens';

const INPUT_OUTPUT_ERROR = 13900005;
const OF_DOCUMENTS = /^(fileIo|image|native|picker)\./;

/** Runs `job` once as it is, and then once for each platform call that it made, with that call failing. */
async function failEachCall(app: Operator, job: (failing?: string) => Promise<void>) {
  const { calls, ledger } = app.machine;
  const start = app.machine.clock.uptime();
  await job();
  const made = calls.recent.filter(({ name, at }) => at >= start && OF_DOCUMENTS.test(name)).map(({ name }) => name);
  const chosen = sweep(made.entries());
  for (const [index, name] of chosen) {
    const turn = made.slice(0, index + 1).filter((each) => each === name).length;
    const held = ledger.holdings().length;
    let failed = false;
    calls.plan(name, (nth) => ((failed ||= nth === turn) && nth === turn ? { code: INPUT_OUTPUT_ERROR } : undefined));
    await job(`${name} #${turn}`);
    calls.heal(name);
    assert.ok(failed, `${name} #${turn} was never called`);
    // Only what the system itself refused to take back may still be held.
    if (!/\.(close|release)$/.test(name)) {
      await app.ui.until(`all to be released after ${name} #${turn}`, () => ledger.holdings().length <= held);
    }
  }
  assert.deepEqual(app.simulator.violations, []);
  return chosen.length;
}

/** Taps, waits for the job's end, and says whether the user was told of trouble. */
async function complains(app: Operator, kind: string, ...taps: string[]) {
  const [ended, notices] = [app.logged(`${kind} ended`).length, app.logged('notice:').length];
  await tapAll(app, ...taps);
  await app.ui.until(`the ${kind}`, () => app.logged(`${kind} ended`).length > ended);
  await app.ui.settle();
  const refused = app.ui.find('refusals') !== undefined;
  if (refused) {
    await app.ui.tap('understood');
  }
  return refused || app.logged('notice:').slice(notices).includes('documentFailed');
}

async function withDocument(use: (app: Operator, clerk: Clerk) => Promise<void>) {
  const app = await Operator.boot({ device: noCamera(), scene: quadrants() });
  try {
    const clerk = new Clerk(app);
    await app.ui.tap('open-library');
    await clerk.import([await saved(markedPage(1, 105).jpeg())]);
    await use(app, clerk);
  } finally {
    await app.simulator.kill();
  }
}

test('whichever call of an import fails, the file becomes a page or the user is told', (context) =>
  withDocument(async (app, clerk) => {
    const file = await saved(markedPage(2, 105).jpeg());
    const expected = [1];
    const count = await failEachCall(app, async (failing) => {
      if (!failing?.startsWith('picker')) {
        app.machine.service(Pickers).pick([file]);
      }
      const told = await complains(app, 'import', 'add-pages', 'from-files');
      expected.push(...(told ? [] : [2]));
    });
    context.diagnostic(`${count} calls failed in turn`);
    assert.deepEqual(await pageNumbers(await clerk.savePdf()), expected);
  }));

test('whichever call of an export fails, the PDF is whole or the user is told, and no part of one is saved', (context) =>
  withDocument(async (app, clerk) => {
    const files = app.machine.service(UserFiles);
    const whole = readFileSync(await clerk.savePdf());
    const count = await failEachCall(app, async (failing) => {
      files.list().forEach((path) => rmSync(path));
      const told = await complains(app, 'export', 'export', 'save-pdf');
      const written = files
        .list()
        .map((path) => readFileSync(path))
        .filter((bytes) => bytes.length > 0);
      assert.deepEqual(written, told ? [] : [whole], failing);
      assert.deepEqual(pageTiles(app), ['page-1'], failing);
    });
    context.diagnostic(`${count} calls failed in turn`);
  }));
