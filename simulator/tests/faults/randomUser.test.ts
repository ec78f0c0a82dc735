import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CaptureAudit } from '../../../tools/faults/CaptureAudit';
import { runRandomUser } from '../../../tools/faults/randomUser';
import { withApp } from '../app/harness';

test('the app holds under a random user while platform calls go wrong', async () => {
  const runs = [];
  for (const seed of [1, 2, 3, 4]) {
    runs.push(await runRandomUser(seed));
  }
  for (const count of ['captures', 'failedCalls', 'delayedCalls']) {
    assert.ok(
      runs.some((run) => run[count] > 0),
      `no ${count}`,
    );
  }
});

test('the audit misses a photo until it is in the gallery', () =>
  withApp({}, async (app) => {
    const audit = new CaptureAudit(app.machine);
    const delivery = app.machine.calls.hold('camera.deliverPhoto');
    await app.ui.tap('shutter');
    await delivery.reached;
    assert.deepEqual(audit.update(), ['1 photo']);
    delivery.release();
    await app.ui.until('the photo', () => app.gallery.length);
    assert.deepEqual(audit.update(), []);
  }));
