import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import JSON5 from 'json5';
import { edit, fixture } from './fixture';

const PROFILE = 'build-profile.json5';
const MODULE = 'entry/src/main/module.json5';
const MANIFESTS = [
  PROFILE,
  MODULE,
  'entry/build-profile.json5',
  'entry/src/main/syscap.json',
  'entry/src/ohosTest/module.json5',
];

const target = (dir, name) => spawnSync(process.execPath, [join(dir, 'tools/target.js'), name], { encoding: 'utf8' });
const texts = (dir) => MANIFESTS.map((file) => readFileSync(join(dir, file), 'utf8'));

function project() {
  const dir = fixture({}, [...MANIFESTS, 'tools/target.js']);
  assert.equal(target(dir, 'openharmony').status, 0);
  return dir;
}

test('the target switch writes what HarmonyOS expects, with no package installed', () => {
  const dir = project();
  assert.equal(target(dir, 'HarmonyOS').status, 0);
  const [profile, main, entry, syscap, ohosTest] = texts(dir).map((text) => JSON5.parse(text));
  const { runtimeOS, compatibleSdkVersion, compileSdkVersion } = profile.app.products[0];
  assert.deepEqual([runtimeOS, compatibleSdkVersion, compileSdkVersion], ['HarmonyOS', '5.0.1(13)', undefined]);
  assert.deepEqual(entry.buildOption.externalNativeOptions.abiFilters, ['arm64-v8a', 'x86_64']);
  for (const types of [main.module.deviceTypes, ohosTest.module.deviceTypes, syscap.devices.general]) {
    assert.deepEqual(types, ['phone', 'tablet', '2in1']);
  }
});

test('the target switch keeps signing, comments and layout, and comes back byte for byte', () => {
  const dir = project();
  const signing = `"signingConfigs": [{ "name": "mine", "material": { "storeFile": "C://runtimeOS: 1/a.p12" } }],`;
  const comment = `// "runtimeOS": "as it's written"\r\n`;
  edit(dir, PROFILE, /"signingConfigs":[^]*?\],/, comment + signing);
  edit(dir, MODULE, '["default", "tablet"]', `[\r\n      'default',\r\n      'tablet',\r\n    ]`);
  const before = texts(dir);
  target(dir, 'harmonyos');
  const switched = texts(dir);
  assert.ok(switched[0].includes(comment + signing));
  assert.ok(switched.every((text, index) => text !== before[index]));
  target(dir, 'harmonyos');
  assert.deepEqual(texts(dir), switched);
  target(dir, 'openharmony');
  assert.deepEqual(texts(dir), before);
});

test('the target switch changes nothing for an unknown target or a manifest that it cannot edit', () => {
  const dir = project();
  edit(dir, MODULE, 'deviceTypes', 'devices');
  const before = texts(dir);
  assert.match(target(dir, 'android').stderr, /^Name a target: .*openharmony\|harmonyos\n$/);
  const { status, stderr } = target(dir, 'harmonyos');
  assert.deepEqual([status, stderr], [1, `${MODULE}: no plain value of "deviceTypes"\n`]);
  assert.deepEqual(texts(dir), before);
});
