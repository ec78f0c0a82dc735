const { existsSync, readFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const { join } = require('node:path');
const { runVisibly } = require('./shell');

/** @typedef {{ version?: string, dependencies?: Record<string, string>, devDependencies?: Record<string, string> }} Manifest */

/**
 * Installs the project's npm packages, unless each is there in its pinned version.
 * @param {string} projectDir
 * @param {boolean} forDevelopment
 */
function installNpm(projectDir, forDevelopment) {
  const { dependencies, devDependencies } = manifestIn(projectDir);
  // When the project is itself an installed package, npm has put its dependencies beside it.
  const folders = createRequire(join(projectDir, 'package.json')).resolve.paths('a-package') ?? [];
  /** @param {Record<string, string>} wanted */
  const areInstalled = (wanted = {}) =>
    Object.entries(wanted).every(([name, version]) => {
      const found = folders.map((folder) => join(folder, name)).find((dir) => existsSync(join(dir, 'package.json')));
      return found !== undefined && manifestIn(found).version === version;
    });
  if (areInstalled(dependencies) && (!forDevelopment || areInstalled(devDependencies))) {
    return;
  }
  // Leaving the development tools out would remove any that are there.
  const withTools = forDevelopment || Object.keys(devDependencies ?? {}).some((name) => isIn(projectDir, name));
  // Both are spelled out, so that NODE_ENV and the flags of an enclosing npm command have no say.
  const command = ['npm', 'install', withTools ? '--include=dev' : '--omit=dev', '--include=optional', '--no-save'];
  console.error('Installing npm packages');
  if (!runVisibly([...command, '--global=false', '--prefix', projectDir, '--no-audit', '--no-fund'], projectDir)) {
    throw new Error(`npm failed. In ${projectDir}, run: ${command.join(' ')}`);
  }
}

/**
 * @param {string} projectDir
 * @param {string} name
 */
function isIn(projectDir, name) {
  return existsSync(join(projectDir, 'node_modules', name));
}

/** @param {string} dir */
function manifestIn(dir) {
  /** @type {unknown} */
  const manifest = JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'));
  return /** @type {Manifest} */ (manifest);
}

module.exports = { installNpm };
