import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadDevice } from '../../devices/loadDevice';
import { bootFixture } from './bootFixture';

test('the ability follows the foreground and the screen, and no page hook fires', async (t) => {
  const { simulator, machine, said, startup } = await bootFixture(t, 'System');
  assert.deepEqual(startup, ['create', 'stage', 'foreground']);
  machine.world.screenOn.value = false;
  machine.world.foreground.value = false;
  machine.world.screenOn.value = true;
  machine.world.foreground.value = true;
  assert.deepEqual(said(), ['background', 'foreground']);
  assert.deepEqual(await simulator.shutdown(), { leaks: [], violations: [] });
  assert.deepEqual(said(), ['background', 'destroy']);
});

test('a killed app is told nothing', async (t) => {
  const { simulator, machine, said } = await bootFixture(t, 'System');
  await simulator.kill();
  machine.world.foreground.value = false;
  assert.deepEqual(said(), []);
});

test('the page keeps clear of the system bars until it asks for the whole screen', async (t) => {
  const dayu200 = loadDevice('dayu200');
  const device = { ...dayu200, screen: { ...dayu200.screen, insets: { top: 60, bottom: 20 } } };
  const { ui } = await bootFixture(t, 'System', { device });
  assert.deepEqual(ui.find('page').bounds, { x: 0, y: 40, width: 480, height: 800 });
  await ui.tap('fill');
  await ui.waitFor('page', ({ bounds }) => bounds.y === 0 && bounds.height > 853);
});

test('the display turns with the device only once the window allows it', async (t) => {
  const { ui, machine } = await bootFixture(t, 'System');
  machine.world.held.value = 260;
  assert.equal(machine.world.displayRotation.value, 0);
  await ui.tap('turn');
  await ui.waitFor('panel', (node) => node.text === '1280x720 at 3');
  assert.ok(ui.find('page').bounds.width > 853);
});

test('folding changes the display and the size of the page', async (t) => {
  const { ui, machine } = await bootFixture(t, 'System', { device: 'foldable' });
  const { width, height, dpi } = machine.device.foldedScreen;
  machine.world.folded.value = true;
  await ui.waitFor('panel', (node) => node.text === `${width}x${height} at 0`);
  assert.equal(Math.round((ui.find('page').bounds.width * dpi) / 160), width);
});

test('strings follow the language, take arguments and fall back to base', async (t) => {
  const { ui, machine } = await bootFixture(t, 'System');
  assert.equal(ui.find('count').text, '3 photos by Li');
  machine.world.language.value = 'zh-CN';
  await ui.settle();
  assert.deepEqual([ui.find('count').text, ui.find('only-base').text], ['Li的3张照片', 'Base']);
});

test("the app has none of Node's globals, and its time is the device's", async (t) => {
  const { ui, machine, said } = await bootFixture(t, 'System');
  assert.equal(ui.find('globals').text, 'undefined undefined undefined undefined function');
  await ui.tap('wait');
  await machine.clock.skip(3_600_000);
  assert.deepEqual(said(), ['1 h']);
});

test('the gallery opens where there is one, and is refused with 16000001 elsewhere', async (t) => {
  const boot = (gallery) => bootFixture(t, 'System', { device: { ...loadDevice('dayu200'), gallery } });
  const [equipped, bare] = [await boot(true), await boot(false)];
  await equipped.ui.tap('gallery');
  const dialog = await equipped.ui.until('the gallery', () => equipped.machine.dialogs.open.value[0]);
  assert.match(dialog.title, /file:\/\/media\/1/);
  await bare.ui.tap('gallery');
  assert.equal(await bare.ui.until('the refusal', () => bare.said()[0]), 'refused 16000001');
});
