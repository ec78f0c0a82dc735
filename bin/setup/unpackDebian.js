const { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } = require('node:fs');
const { homedir } = require('node:os');
const { delimiter, dirname, join, resolve } = require('node:path');
const { runVisibly } = require('./shell');

/** @param {string} name */
function folderOf(name) {
  return resolve(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'twinlens', 'debian', name);
}

/**
 * The path of a server's program: the system's own, or else the unpacked one.
 * @param {string} name
 */
function findServer(name) {
  return [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin', join(folderOf(name), 'usr/sbin')]
    .map((dir) => join(dir, name))
    .find((file) => existsSync(file));
}

/**
 * Puts a package's files in the user's cache and runs none of its scripts. Returns whether it could be had.
 * @param {string} name
 */
function unpackDebian(name) {
  const folder = folderOf(name);
  mkdirSync(dirname(folder), { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  try {
    const unpacked =
      runVisibly(['apt-get', 'download', name], draft) &&
      runVisibly(['dpkg-deb', '--extract', readdirSync(draft)[0], 'files'], draft);
    if (unpacked && !existsSync(folder)) {
      renameSync(join(draft, 'files'), folder);
    }
    return unpacked;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

module.exports = { findServer, unpackDebian };
