import { type BootOptions, Simulator } from '../Simulator';
import { AppProcess } from './AppProcess';
import { attendTests } from './attendTests';
import { describeError } from './describeError';

export interface HypiumOptions extends BootOptions {
  /** `test` is pure logic; `ohosTest` starts the app and drives it. */
  suite: keyof typeof SUITES;
  /** Runs only the cases whose `suite.case` name matches. A string matches as a part of the name, in any case. */
  filter?: string | RegExp;
  /** How long the app gets to let go of its resources at the end. */
  patienceMs?: number;
}

export interface HypiumResult {
  name: string;
  passed: boolean;
  message: string;
}

/** The parts of Hypium's own model that are read here. */
interface Suite {
  description: string;
  specs: { description: string; error?: unknown; fail?: unknown; pass?: boolean }[];
  childSuites: Suite[];
  hookError: unknown;
}

interface HypiumModule {
  Hypium: { hypiumTest(delegator: object, args: object, declare: () => void): void };
  Core: { getInstance(): { getDefaultService(name: 'suite'): { rootSuite: Suite } } };
}

const SUITES = { test: 'entry/src/test/List.test.ets', ohosTest: 'entry/src/ohosTest/ets/test/List.test.ets' };
const HYPIUM = '@ohos/hypium';
const CASE_LIMIT_MS = 120_000;

/** Runs a suite on a fresh device. A leak or violation is one more result, and a failed one. */
export async function runHypium(options: HypiumOptions): Promise<HypiumResult[]> {
  const simulator = await Simulator.install(options);
  attendTests(simulator.machine);
  const results = await runSuite(simulator.machine.service(AppProcess), options).catch(async (error: unknown) => {
    await simulator.kill();
    throw error;
  });
  const { leaks, violations } = await simulator.shutdown(options.patienceMs);
  const problems = [...violations.map(describeError), ...leaks.map((leak) => `Leaked: ${leak}`)];
  const cleanliness = { name: `${options.suite} ends cleanly`, passed: false, message: problems.join('\n') };
  return problems.length > 0 ? [...results, cleanliness] : results;
}

async function runSuite(app: AppProcess, { suite, filter = '' }: HypiumOptions): Promise<HypiumResult[]> {
  const load = await app.load([HYPIUM, SUITES[suite]]);
  const { Hypium, Core } = load(HYPIUM) as unknown as HypiumModule;
  const root = (): Suite => Core.getInstance().getDefaultService('suite').rootSuite;
  const isWanted = (name: string): boolean =>
    typeof filter === 'string' ? name.toLowerCase().includes(filter.toLowerCase()) : filter.test(name);
  const declare = (): void => {
    (load(SUITES[suite]).default as () => void)();
    prune(root(), isWanted);
  };
  await new Promise((finishTest) => {
    // The results are read from Hypium's model, so its report is dropped.
    const delegator = { print: () => Promise.resolve(), printSync: () => undefined, finishTest };
    Hypium.hypiumTest(delegator, { parameters: { '-s timeout': String(CASE_LIMIT_MS) } }, declare);
    if (root().childSuites.length === 0) {
      finishTest(undefined);
    }
  });
  return resultsOf(root(), (error) => describeError(app.locate(error)));
}

/** Drops suites that are left empty too, so that their hooks do not run. */
function prune(suite: Suite, isWanted: (name: string) => boolean): boolean {
  suite.specs = suite.specs.filter((spec) => isWanted(`${suite.description}.${spec.description}`));
  suite.childSuites = suite.childSuites.filter((child) => prune(child, isWanted));
  return suite.specs.length + suite.childSuites.length > 0;
}

function resultsOf(suite: Suite, describe: (error: unknown) => string): HypiumResult[] {
  const own = suite.specs.map((spec) => {
    const problem = spec.error ?? spec.fail ?? suite.hookError ?? (spec.pass ? undefined : 'It did not pass');
    const name = `${suite.description}.${spec.description}`;
    return { name, passed: problem === undefined, message: problem === undefined ? '' : describe(problem) };
  });
  return [...own, ...suite.childSuites.flatMap((child) => resultsOf(child, describe))];
}
