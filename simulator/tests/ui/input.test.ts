import assert from 'node:assert/strict';
import { test } from 'node:test';
import { centreOf } from '../../arkui/layout/geometry';
import { bootFixture } from './bootFixture';

test('an empty node hides what is under it, unless it is transparent, untouchable or disabled', async (t) => {
  const { ui, said } = await bootFixture(t, 'Input');
  for (const id of ['default', 'transparent', 'none', 'disabled']) {
    await ui.tapAt(centreOf(ui.find(id).bounds));
  }
  assert.deepEqual(said(), ['transparent', 'none', 'disabled']);
});

test('one gesture wins each touch, and a child comes before its parent', async (t) => {
  const { ui, said } = await bootFixture(t, 'Input');
  await ui.tap('inner');
  await ui.tap('pad');
  await ui.longPress('pad');
  await ui.pinch('pad', 2);
  await ui.pinch('pad', 0.5);
  assert.deepEqual(said(), ['inner', 'tap 150', 'long press', 'pinch 2.00', 'pinch 0.50']);
});

test('a turned slider is dragged in its own coordinates', async (t) => {
  const { ui, said } = await bootFixture(t, 'Input');
  await ui.drag('slider', { x: 50 });
  assert.deepEqual(said(), ['slid to -1']);
});

test('a toggle reports changes made by the app as well as by the user', async (t) => {
  const { ui, said } = await bootFixture(t, 'Input');
  await ui.tap('switch-on');
  await ui.tap('toggle');
  assert.deepEqual(said(), ['toggled true', 'toggled false']);
});

test('a drag scrolls without clicking, and a tap scrolls its target into view', async (t) => {
  const { ui, said } = await bootFixture(t, 'Input');
  const before = ui.find('far').bounds.y;
  await ui.drag('near', { y: -15 });
  assert.equal(Math.round(before - ui.find('far').bounds.y), 15);
  await ui.tap('far');
  assert.deepEqual(said(), ['far']);
});

test('keys rise from the focused node, and Back leaves the app unless the page takes it', async (t) => {
  const { ui, said, machine } = await bootFixture(t, 'Input');
  await ui.key('KEYCODE_VOLUME_UP');
  await ui.back();
  assert.deepEqual(said(), ['true true', 'false true']);
  await ui.back();
  assert.deepEqual([said(), machine.world.foreground.value], [['background'], false]);
});

test('a system dialog takes all input', async (t) => {
  const { ui, said, machine } = await bootFixture(t, 'Input');
  void machine.dialogs.ask('permission', 'Allow?', ['Allow']);
  await ui.tapAt(centreOf(ui.find('inner').bounds));
  await ui.key('KEYCODE_VOLUME_UP');
  assert.deepEqual(said(), []);
});
