import assert from 'node:assert/strict';
import { test } from 'node:test';
import { signal } from '@preact/signals-core';
import { PIXELS } from '../../core/Pixels';
import { bootFixture } from './bootFixture';

function pixelMap() {
  const pixels = signal({ width: 1, height: 1, data: new Uint8Array(4) });
  return {
    release: () => (pixels.value = undefined),
    get [PIXELS]() {
      return pixels.value;
    },
  };
}

test('an XComponent has a surface from when it has a size until it goes', async (t) => {
  const { ui, machine, simulator, said } = await bootFixture(t, 'Media');
  assert.equal(machine.calls.count('arkui.surfaceCreated'), 0);
  await ui.tap('grow');
  const [created, sized] = await ui.until('the surface', () => {
    const lines = said();
    return lines.length > 0 && lines;
  });
  const id = created.split(' ')[1];
  assert.equal(machine.surfaces.find(id), ui.surface());
  await ui.tap('grow');
  assert.deepEqual([sized, ...said()], ['size 150x150', 'size 300x150']);
  await simulator.shutdown();
  assert.ok(said().includes('surface destroyed'));
  assert.equal(machine.surfaces.find(id), undefined);
});

test('releasing a PixelMap is a violation only while it is on screen', async (t) => {
  const [shown, removed] = [pixelMap(), pixelMap()];
  const careless = await bootFixture(t, 'Media', { parameters: { picture: shown } });
  const careful = await bootFixture(t, 'Media', { parameters: { picture: removed } });
  await careful.ui.tap('picture');
  shown.release();
  removed.release();
  await Promise.all([careless.ui.settle(), careful.ui.settle()]);
  assert.match(careless.simulator.violations[0].message, /released while on screen/);
  assert.deepEqual(careful.simulator.violations, []);
});

test('.animation() covers only the attributes before it, and a spring sets its own duration', async (t) => {
  const { ui, machine, said } = await bootFixture(t, 'Media');
  await ui.tap('fade');
  const [{ attribute, from, to, curve, durationMs }, ...others] = ui.animations();
  assert.deepEqual([attribute, from, to, curve, others], ['opacity', 1, 0.5, 'interpolatingSpring(1, 1, 410, 38)', []]);
  assert.ok(durationMs > 250 && durationMs < 600, `${durationMs} ms`);
  await machine.clock.skip(durationMs);
  assert.deepEqual(said(), ['faded']);
});

test('animateTo starts from the last frame, not from a write just before it', async (t) => {
  const { ui, machine, said } = await bootFixture(t, 'Media');
  await ui.tap('turn');
  assert.deepEqual(
    ui.animations().map(({ from, to }) => [from.angle, to.angle]),
    [[0, 30]],
  );
  await machine.clock.skip(100);
  assert.deepEqual(said(), []);
  await machine.clock.skip(60_000);
  assert.deepEqual(said(), ['turned']);
});
