const { spawnSync } = require('node:child_process');
const { existsSync } = require('node:fs');
const { delimiter, join } = require('node:path');

/** @param {string} program */
function isOnPath(program) {
  return (process.env.PATH ?? '').split(delimiter).some((dir) => existsSync(join(dir, program)));
}

/**
 * Runs a command with all its output on standard error, since standard output is for results.
 * @param {string[]} command
 * @param {string} [cwd]
 */
function runVisibly([program, ...args], cwd) {
  return spawnSync(program, args, { cwd, stdio: ['ignore', 2, 2] }).status === 0;
}

module.exports = { isOnPath, runVisibly };
