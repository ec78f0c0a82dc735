import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CaptureAudit } from '../../../tools/faults/CaptureAudit';
import { errorCodesOf } from '../../../tools/faults/errorCodes';
import { callsOf, failEachCall } from '../../../tools/faults/failEachCall';
import { expectLiveViewfinder, hurryUntil } from '../../../tools/faults/recovery';
import { sweep } from '../../../tools/faults/sweep';
import type { Operator } from '../../cli/Operator';
import { small, withApp } from '../app/harness';

const tiny = (name: string) => small(name, (device) => (device.delaysMs = {}), 8);

async function reopen(app: Operator) {
  app.machine.world.foreground.value = false;
  await hurryUntil(app, 'a closed camera', () => app.machine.ledger.count('camera.CameraInput') === 0);
  await expectLiveViewfinder(app);
}

/** Presses the shutter, and waits until each capture is a file or the user has been told. */
function capturing(app: Operator, stop = async (_told: () => boolean) => {}) {
  const audit = new CaptureAudit(app.machine);
  return async () => {
    await reopen(app);
    const [accepted, notices] = [audit.accepted, app.logged('notice:').length];
    const told = () => app.logged('notice:').length > notices;
    await app.ui.tap('shutter');
    await hurryUntil(app, 'a capture or a notice', () => (audit.update(), audit.accepted > accepted || told()));
    await stop(told);
    await hurryUntil(app, 'the file or a notice', () => audit.update().length === 0);
    await expectLiveViewfinder(app);
  };
}

for (const device of ['phone', 'dayu200', 'system']) {
  test(`survives each call failing in turn while opening and capturing on ${device}`, (t) =>
    withApp({ device: tiny(device) }, async (app) => {
      const vital = ['camera.Session.commitConfig', 'camera.PhotoOutput.capture'];
      t.diagnostic(`${await failEachCall(app, capturing(app), vital)} calls`);
    }));
}

test('survives each call failing in turn while recording', (t) =>
  withApp({ device: tiny('dayu200') }, async (app) => {
    await app.ui.tap('mode-video');
    const stop = async (told: () => boolean) => {
      await hurryUntil(app, 'the recording', () => told() || app.ui.find('running-time'));
      await expectLiveViewfinder(app);
    };
    const vital = ['media.AVRecorder.prepare', 'media.AVRecorder.stop'];
    const only = /^(media|audio|fileIo|statfs|photoAccess)|Video/;
    t.diagnostic(`${await failEachCall(app, capturing(app, stop), vital, only)} calls`);
  }));

test('launches with each call that only a launch makes failing', async (t) => {
  let [atLaunch, later]: string[][] = [];
  let launched;
  let watched;
  const watch = (machine) => void (watched = callsOf(machine, () => new Promise((resolve) => (launched = resolve))));
  await withApp({ device: tiny('phone'), prepare: watch }, async (app) => {
    await expectLiveViewfinder(app);
    launched();
    atLaunch = await watched;
    later = await callsOf(app.machine, () => reopen(app));
  });
  const names = atLaunch.filter((name) => !later.includes(name));
  t.diagnostic(`${names.length} calls`);
  assert.ok(names.includes('preferences.getPreferencesSync'));
  for (const name of sweep(names)) {
    const prepare = (machine) => machine.calls.fail(name, errorCodesOf(name)[0], 1);
    await withApp({ device: tiny('phone'), prepare }, async (app) => {
      await expectLiveViewfinder(app);
      await app.takePhoto();
    }).catch((error) => assert.fail(`With ${name} failing: ${error.message}`));
  }
});
