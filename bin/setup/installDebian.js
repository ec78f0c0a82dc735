const { spawnSync } = require('node:child_process');
const { existsSync } = require('node:fs');
const { isOnPath, runVisibly } = require('./shell');
const { findServer, unpackDebian } = require('./unpackDebian');

const APT = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-o', 'DPkg::Lock::Timeout=300'];

/**
 * Installs those of the packages that are missing, or throws the command that would.
 * @param {import('./debianPackages').DebianPackage[]} packages
 */
function installDebian(packages) {
  installMissing(packages.filter(({ server }) => !server));
  packages.filter(({ name, server }) => server && !findServer(name)).forEach(({ name }) => unpackServer(name));
}

/** @param {string} name */
function unpackServer(name) {
  if (!isOnPath('apt-get')) {
    throw new Error(`Install your system's equivalent of this Debian package: ${name}`);
  }
  console.error(`Unpacking the Debian package ${name} into the cache`);
  if (!unpackDebian(name)) {
    const asRoot = wayToRoot([name]);
    if (asRoot) {
      runVisibly([...asRoot, ...APT, 'update']);
    }
    if (!asRoot || !unpackDebian(name)) {
      throw new Error(`apt-get could not download ${name}. Run this, then try again: sudo apt-get update`);
    }
  }
}

/** @param {import('./debianPackages').DebianPackage[]} packages */
function installMissing(packages) {
  const hasApt = isOnPath('apt-get');
  const missing = packages
    // Other distributions keep their files elsewhere, so there only programs can be looked for.
    .filter(({ program, file }) => (program ? !isOnPath(program) : hasApt && !existsSync(file ?? '')))
    .map(({ name }) => name);
  if (missing.length === 0) {
    return;
  }
  if (!hasApt) {
    throw new Error(`Install your system's equivalents of these Debian packages: ${missing.join(' ')}`);
  }
  const install = ['install', '-y', '--no-install-recommends', ...missing];
  const byHand = `sudo sh -c 'apt-get update && apt-get ${install.join(' ')}'`;
  const asRoot = wayToRoot(missing);
  if (!asRoot) {
    throw new Error(`Some Debian packages are missing. Run: ${byHand}`);
  }
  console.error(`Installing Debian packages: ${missing.join(' ')}`);
  const apt = [...asRoot, ...APT];
  // One unreachable source fails the update, yet the lists that matter may be there.
  runVisibly([...apt, 'update']);
  if (!runVisibly([...apt, ...install])) {
    throw new Error(`apt-get failed. Run: ${byHand}`);
  }
}

/**
 * The words that make a command run as root. A password is asked for only where someone can type it.
 * @param {string[]} missing
 * @returns {string[] | undefined}
 */
function wayToRoot(missing) {
  if (process.getuid?.() === 0) {
    return [];
  }
  if (spawnSync('sudo', ['-n', 'true']).status === 0) {
    return ['sudo', '-n'];
  }
  const prompt = `Password of %p, to install ${missing.join(' ')}: `;
  const granted = process.stdin.isTTY && spawnSync('sudo', ['-v', '-p', prompt], { stdio: 'inherit' }).status === 0;
  return granted ? ['sudo'] : undefined;
}

module.exports = { installDebian };
