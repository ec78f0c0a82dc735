import { test } from 'node:test';
import { CaptureAudit } from '../../../tools/faults/CaptureAudit';
import { failEachCall } from '../../../tools/faults/failEachCall';
import { expectLiveViewfinder, hurryUntil } from '../../../tools/faults/recovery';
import { chooseLook } from '../../cli/looks';
import { withApp } from '../app/harness';
import { tinyPhone } from '../app/looks';

test('survives each call failing in turn while entering Looks mode and taking a photo there', (t) =>
  withApp({ device: tinyPhone() }, async (app) => {
    const audit = new CaptureAudit(app.machine);
    const { ledger } = app.machine;
    await chooseLook(app, 'mono');
    const work = async () => {
      await app.ui.tap('mode-photo');
      await hurryUntil(app, 'Photo mode', () => !app.ui.find('gl-failed') && !ledger.count('native.CameraSession'));
      await app.ui.tap('mode-looks');
      await expectLiveViewfinder(app);
      const notices = app.logged('notice:').length;
      const photos = app.logged('photo developed').length;
      const told = () => app.logged('notice:').length > notices;
      await app.ui.tap('shutter');
      await hurryUntil(
        app,
        'a photo or a notice',
        () => (audit.update(), app.logged('photo developed').length > photos || told()),
        70_000,
      );
      await hurryUntil(app, 'the file or a notice', () => audit.update().length === 0 && !app.ui.find('developing'));
    };
    const vital = ['ndk.eglSwapBuffers', 'ndk.OH_DisplaySoloist_Start', 'camera.Session.commitConfig', 'media.replace'];
    t.diagnostic(`${await failEachCall(app, work, vital)} calls`);
  }));
