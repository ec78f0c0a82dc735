import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bootFixture } from './bootFixture';

async function boot(t) {
  const models = [];
  const app = await bootFixture(t, 'State', { parameters: { models } });
  return { ...app, model: models[0], text: (id) => app.ui.find(id)?.text };
}

test('the UI follows traced state on the next frame, and ignores untraced state', async (t) => {
  const { ui, model, text } = await boot(t);
  model.count = 9;
  model.untraced = 'new';
  await Promise.resolve();
  assert.equal(text('count'), '0');
  await ui.waitFor('count', (node) => node.text === '9');
  assert.deepEqual([text('doubled'), text('untraced'), text('branch')], ['18', 'old', 'many']);
});

test('@Computed is stale, and @Monitor silent, until the microtask after the writes', async (t) => {
  const { model, said } = await boot(t);
  model.count = 5;
  model.count = 6;
  assert.deepEqual([model.doubled, said()], [0, []]);
  await Promise.resolve();
  assert.deepEqual([model.doubled, said()], [12, ['count 0 to 6']]);
  model.count = 7;
  model.count = 6;
  await Promise.resolve();
  assert.deepEqual(said(), []);
});

test("a builder's argument follows state only when it is one object literal", async (t) => {
  const { ui, text } = await boot(t);
  await ui.tap('count');
  assert.deepEqual([text('by-value'), text('by-reference')], ['0', '1']);
});

test('a child lives as long as its branch, and follows @Param but not @Once', async (t) => {
  const { ui, model, said, text } = await boot(t);
  await ui.tap('count');
  await ui.tap('count');
  assert.deepEqual(ui.texts('wrapper'), ['2 since 1', 'Assign']);
  await ui.tap('child');
  assert.equal(text('caption'), 'Pressed');
  model.count = 5;
  await ui.waitForGone('child');
  assert.deepEqual(
    said().filter((line) => line.startsWith('child')),
    ['child appears with 1', 'child disappears'],
  );
});

test('assigning to a @Param throws', async (t) => {
  const { ui, simulator } = await boot(t);
  await ui.tap('count');
  await ui.tap('assign');
  assert.match(simulator.violations[0].message, /@Param value of Child cannot be assigned/);
});

test('ForEach follows the array, but not an item whose key is unchanged', async (t) => {
  const { ui, model } = await boot(t);
  model.items.push({ key: 'c', name: 'C' });
  model.items[0] = { key: 'a', name: 'Changed' };
  model.items.reverse();
  await ui.settle();
  assert.deepEqual(ui.texts('items'), ['C', 'B', 'A']);
  model.items = [{ key: 'b', name: 'B' }];
  await ui.settle();
  assert.deepEqual(ui.texts('items'), ['B']);
});

test('two items with one key are a violation', async (t) => {
  const { ui, model, simulator } = await boot(t);
  model.items.push({ key: 'a', name: 'Again' });
  await ui.settle();
  assert.match(simulator.violations[0].message, /two items with the key a/);
});

test('two devices in one process share no state', async (t) => {
  const [one, two] = [await boot(t), await boot(t)];
  await one.ui.tap('count');
  await two.ui.settle();
  assert.deepEqual([one.text('count'), two.text('count')], ['1', '0']);
});
