// Runs tools/NAME.ts, whose `main` takes the other arguments and gives one line for each problem.
const { TO_CHECK, TO_CROSS_COMPILE, TO_FUZZ, TO_TEST } = require('./setup/debianPackages');
const { launch } = require('./setup/launch');

const NEEDS = new Map([
  ['screenshot', TO_TEST],
  ['fuzz', TO_FUZZ],
  ['testNative', TO_CROSS_COMPILE],
  ['bench/board', TO_CROSS_COMPILE],
]);

const [name, ...args] = process.argv.slice(2);

launch(`tools/${name}.ts`, { debian: NEEDS.get(name) ?? TO_CHECK, development: true })
  .then((tool) => /** @type {{ main(args: string[]): Promise<string[]> }} */ (tool).main(args))
  .then(
    (problems) => {
      if (problems.length > 0) {
        console.log(problems.join('\n'));
      }
      process.exitCode = problems.length > 0 ? 1 : 0;
    },
    (/** @type {Error} */ error) => {
      console.error(error.constructor.name === 'UserError' ? error.message : error);
      process.exitCode = 1;
    },
  );
