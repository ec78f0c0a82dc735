const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { installDebian } = require('./installDebian');
const { installNpm } = require('./installNpm');

const PROJECT_DIR = join(__dirname, '../..');

/**
 * Installs what is missing, then loads a TypeScript file of the project. A failure ends the process with one line.
 * @param {string} file
 * @param {{ debian: import('./debianPackages').DebianPackage[], development: boolean }} needs
 * @returns {Promise<unknown>}
 */
async function launch(file, { debian, development }) {
  try {
    const [major, minor] = process.versions.node.split('.').map(Number);
    if (major < 20 || (major === 20 && minor < 11)) {
      throw new Error(`Twinlens needs Node 20.11 or later, and this is ${process.version}`);
    }
    installDebian(debian);
    installNpm(PROJECT_DIR, development);
  } catch (error) {
    console.error(/** @type {Error} */ (error).message);
    process.exit(1);
  }
  returnToUsersFolder();
  // Otherwise tsx would obey a tsconfig.json in the user's folder.
  process.env.TSX_TSCONFIG_PATH = join(__dirname, 'tsx.json');
  await import(pathToFileURL(require.resolve('tsx')).href);
  return require(join(PROJECT_DIR, file));
}

/** `npm run` moves to the project, but a relative path on the command line starts where the user typed it. */
function returnToUsersFolder() {
  const { INIT_CWD, npm_lifecycle_script: script } = process.env;
  if (INIT_CWD && script?.startsWith('node bin/') && process.cwd() === PROJECT_DIR) {
    process.chdir(INIT_CWD);
  }
  delete process.env.INIT_CWD;
}

module.exports = { launch };
