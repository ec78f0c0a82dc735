import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Sandbox } from '../../kits';
import { passed, skipUntil, small, withApp } from './harness';

const device = small('dayu200');
const storeFile = (machine) => machine.service(Sandbox).hostPath(`${machine.service(Sandbox).preferencesDir}/twinlens`);
const shown = (app) => [Boolean(app.ui.find('grid')), app.ui.find('timer').label];

test('keeps the settings across a restart', async () => {
  let dataDir;
  let chosen;
  await withApp({ device }, async (app) => {
    dataDir = app.machine.dataDir;
    await app.ready();
    const defaults = shown(app);
    await app.inSettings('show-grid');
    await app.ui.tap('timer');
    chosen = shown(app);
    assert.ok(chosen.every((value, index) => value !== defaults[index]));
    await app.ui.until('the store', () => app.machine.calls.count('preferences.Preferences.flush') >= 2);
  });
  await withApp({ device, dataDir }, async (app) => {
    await app.ready();
    assert.deepEqual(shown(app), chosen);
    assert.equal(JSON.parse(JSON.parse(readFileSync(storeFile(app.machine), 'utf8')).settings).version, 1);
  });
});

for (const [damage, content] of [
  ['file', '{"settings": "{\\"gr'],
  ['record', JSON.stringify({ settings: '{"grid": tr', newest: '[]', 'route:lcam001': 'null' })],
]) {
  test(`falls back to the defaults when the stored ${damage} is damaged`, () =>
    withApp({ device, prepare: (machine) => writeFileSync(storeFile(machine), content) }, async (app) => {
      await app.takePhoto();
      assert.equal(app.ui.find('grid'), undefined);
    }));
}

test('says so when a setting cannot be stored, and applies it all the same', () =>
  withApp({ device }, async (app) => {
    app.machine.world.freeBytes.value = 0;
    await app.inSettings('show-grid');
    await app.ui.waitFor('notice-settingsNotSaved');
    assert.ok(app.ui.find('grid'));
  }));

test('opens the settings of format version 1 whole', () => {
  const fixture = readFileSync(join(__dirname, 'preferences-v1.json'), 'utf8');
  const settingsIn = (text: string) => JSON.parse(JSON.parse(text).settings);
  return withApp({ prepare: (machine) => writeFileSync(storeFile(machine), fixture) }, async (app) => {
    await app.ready();
    // Every stored value differs from its default, so one that was dropped would show when all are stored again.
    await app.inSettings('show-grid');
    const stored = () => settingsIn(readFileSync(storeFile(app.machine), 'utf8'));
    await app.ui.until('the store', () => !stored().grid);
    assert.deepEqual({ ...stored(), ...settingsIn(fixture), grid: false, version: stored().version }, stored());
    await app.ui.tap('shutter');
    await skipUntil(app, 'the capture', () => passed(app, 'camera.deliverPhoto').length);
    assert.deepEqual(passed(app, 'camera.deliverPhoto'), ['photoAvailable']);
    await app.ui.waitFor('notice-photoKept');
  });
});
