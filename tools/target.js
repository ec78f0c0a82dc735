// Switches the manifests between OpenHarmony and HarmonyOS. It uses no package, so that it runs on any machine that
// has DevEco, and it edits text, so that comments, layout and signing configurations stay as they are.
const { readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

/** @typedef {{ runtimeOS: string, deviceTypes: string[], abiFilters: string[] }} Target */
/** @typedef {(text: string) => string} Edit */

/** @type {Map<string, Target>} */
const TARGETS = new Map([
  [
    'openharmony',
    { runtimeOS: 'OpenHarmony', deviceTypes: ['default', 'tablet'], abiFilters: ['armeabi-v7a', 'arm64-v8a'] },
  ],
  [
    'harmonyos',
    { runtimeOS: 'HarmonyOS', deviceTypes: ['phone', 'tablet', '2in1'], abiFilters: ['arm64-v8a', 'x86_64'] },
  ],
]);

/** HarmonyOS names an API level by its release. */
const RELEASES = [
  '5.0.0(12)',
  '5.0.1(13)',
  '5.0.2(14)',
  '5.0.3(15)',
  '5.0.4(16)',
  '5.0.5(17)',
  '5.1.0(18)',
  '6.0.0(20)',
];

const STRING = String.raw`"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'`;
const COMMENT = String.raw`//.*|/\*[^]*?\*/`;
const VALUE = String.raw`${STRING}|\d+|\[(?:\s|,|${STRING})*\]`;

/**
 * Changes every value of `key` that is not inside a comment or a string.
 * @param {string} key
 * @param {(value: string) => string} change
 * @param {{ optional?: boolean }} options
 * @returns {Edit}
 */
function setValue(key, change, { optional = false } = {}) {
  const pattern = new RegExp(String.raw`(["']?\b${key}["']?\s*:\s*)(${VALUE})|${COMMENT}|${STRING}`, 'g');
  return (text) => {
    if (!optional && ![...text.matchAll(pattern)].some((match) => match[1])) {
      throw new Error(`no plain value of "${key}"`);
    }
    return text.replace(pattern, (whole, /** @type {string | undefined} */ head, /** @type {string} */ value) =>
      head ? head + change(value) : whole,
    );
  };
}

/**
 * @param {string} key
 * @param {string[]} items
 * @returns {Edit}
 */
function setList(key, items) {
  return setValue(key, (list) => {
    const quote = list.includes("'") ? "'" : '"';
    const separator = `,${/^\[(\s+)/.exec(list)?.[1] ?? ' '}`;
    const joined = items.map((item) => quote + item + quote).join(separator);
    return /["']/.test(list) ? list.replace(/["'][^]*["']/, joined) : `[${joined}]`;
  });
}

/** @param {string} version */
function apiLevelOf(version) {
  return /\((\d+)\)/.exec(version)?.[1] ?? version;
}

/** @param {string} version */
function releaseOf(version) {
  const release = RELEASES.find((name) => apiLevelOf(name) === apiLevelOf(version));
  if (!release) {
    throw new Error(`no HarmonyOS release is known for API ${version}`);
  }
  return `"${release}"`;
}

/**
 * HarmonyOS compiles with the SDK inside DevEco, so there the setting waits in a comment.
 * @param {boolean} wanted
 * @returns {Edit}
 */
function keepCompileSdkVersion(wanted) {
  const setting = String.raw`["']?compileSdkVersion["']?\s*:\s*\d+,?`;
  const pattern = new RegExp(String.raw`/\* OpenHarmony only: (${setting}) \*/|(${setting})|${COMMENT}|${STRING}`, 'g');
  return (text) =>
    text.replace(pattern, (whole, /** @type {string | undefined} */ off, /** @type {string | undefined} */ on) => {
      if (wanted) {
        return off ?? whole;
      }
      return on ? `/* OpenHarmony only: ${on} */` : whole;
    });
}

/**
 * The text of each manifest for a target, by its path in the project. Nothing is written.
 * @param {string} projectDir
 * @param {string} name
 * @returns {Map<string, string>}
 */
function manifestsFor(projectDir, name) {
  const target = TARGETS.get(name.toLowerCase());
  if (!target) {
    throw new Error(`Name a target: npm run target -- ${[...TARGETS.keys()].join('|')}`);
  }
  const open = target.runtimeOS === 'OpenHarmony';
  const version = open ? apiLevelOf : releaseOf;
  /** @type {Record<string, Edit[]>} */
  const edits = {
    'build-profile.json5': [
      setValue('runtimeOS', () => `"${target.runtimeOS}"`),
      keepCompileSdkVersion(open),
      setValue('compatibleSdkVersion', version),
      setValue('targetSdkVersion', version, { optional: true }),
    ],
    'entry/build-profile.json5': [setList('abiFilters', target.abiFilters)],
    'entry/src/main/module.json5': [setList('deviceTypes', target.deviceTypes)],
    'entry/src/main/syscap.json': [setList('general', target.deviceTypes)],
    'entry/src/ohosTest/module.json5': [setList('deviceTypes', target.deviceTypes)],
  };
  return new Map(
    Object.entries(edits).map(([file, steps]) => {
      try {
        return [file, steps.reduce((text, edit) => edit(text), readFileSync(join(projectDir, file), 'utf8'))];
      } catch (error) {
        throw new Error(`${file}: ${/** @type {Error} */ (error).message}`, { cause: error });
      }
    }),
  );
}

if (require.main === module) {
  const projectDir = join(__dirname, '..');
  const name = process.argv.slice(2).join(' ');
  try {
    manifestsFor(projectDir, name).forEach((text, file) => writeFileSync(join(projectDir, file), text));
    console.log(`The project targets ${name}. Sync it in DevEco, and sign it for that system.`);
  } catch (error) {
    console.error(/** @type {Error} */ (error).message);
    process.exitCode = 1;
  }
}

module.exports = { manifestsFor, TARGETS };
