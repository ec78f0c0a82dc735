import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bootFixture } from './bootFixture';

async function frames(t, ...ids) {
  const { ui } = await bootFixture(t, 'Layout');
  return ids.map((id) => Object.values(ui.find(id).frame));
}

test('a Row shares what is left by weight, inside its padding', async (t) => {
  assert.deepEqual(await frames(t, 'fixed', 'one-share', 'three-shares'), [
    [10, 20, 60, 20],
    [80, 10, 50, 40],
    [140, 20, 150, 20],
  ]);
});

test('a Blank pushes its neighbours apart', async (t) => {
  assert.deepEqual(await frames(t, 'after-blank'), [[250, 0, 50, 20]]);
});

test('a Stack aligns its children, which position, offset and constraintSize override', async (t) => {
  assert.deepEqual(await frames(t, 'corner', 'placed', 'limited'), [
    [80, 80, 20, 20],
    [50, 5, 10, 10],
    [16, 60, 80, 40],
  ]);
});

test('a Flex takes the whole length, reverses and wraps', async (t) => {
  assert.deepEqual(await frames(t, 'first', 'last', 'line-two'), [
    [440, 0, 40, 20],
    [0, 0, 40, 20],
    [0, 20, 60, 20],
  ]);
});

test('text breaks between words, or between Chinese characters, and ends in an ellipsis', async (t) => {
  const { ui } = await bootFixture(t, 'Layout');
  assert.deepEqual(ui.find('wrapped').lines, ['wraps', 'between its', 'words']);
  assert.deepEqual(ui.find('chinese').lines, ['汉字每个一', '样宽']);
  assert.match(ui.find('cut').lines.join('|'), /^far too[ a-z]*…$/);
});

test('clipped text, nodes off screen and overlapping controls are found', async (t) => {
  const { ui } = await bootFixture(t, 'Layout');
  assert.deepEqual(ui.layoutProblems(), [
    'Text #cut is clipped',
    'Text #pushed is off screen',
    'Button #under overlaps Button #over',
  ]);
  assert.deepEqual((await bootFixture(t, 'Input')).ui.layoutProblems(), []);
});
