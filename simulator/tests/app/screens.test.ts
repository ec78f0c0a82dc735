import assert from 'node:assert/strict';
import { test } from 'node:test';
import { small, withApp } from './harness';
import { usabilityProblems } from './usability';

const window = (width: number, height: number) =>
  small('phone', (phone) => Object.assign(phone.screen, { width, height, dpi: 160, insets: { top: 0, bottom: 0 } }));
const DEVICES = {
  phone: small('phone'),
  dayu200: small('dayu200'),
  foldable: small('foldable'),
  'a tablet': window(1280, 800),
  'a small window': window(640, 400),
  'a narrow phone': window(320, 640),
};

for (const [name, device] of Object.entries(DEVICES)) {
  test(`labels every control, gives it 48 vp and clips nothing on ${name}, in both languages`, () =>
    withApp({ device }, async (app) => {
      const { ui, machine } = app;
      const problems: string[] = [];
      const look = async (screen: string) => {
        for (const language of ['zh-CN', 'en-US']) {
          machine.world.language.value = language;
          await ui.settle();
          problems.push(...usabilityProblems(app).map((problem) => `${screen}, ${language}: ${problem}`));
        }
      };
      await app.ready();
      await ui.longPress('viewfinder');
      await look('photo');
      machine.dialogs.automatic.set('save-to-gallery', 'Deny');
      await ui.tap('mode-video');
      await app.ready();
      await look('video');
      await ui.tap('shutter');
      await ui.waitFor('running-time');
      await app.analysed();
      await look('recording');
      await ui.tap('shutter');
      await ui.waitFor('notice-videoKept');
      await ui.tap('settings');
      await look('settings');
      await ui.tap('kept');
      await ui.tap('delete');
      await look('viewer');
      await ui.tap('back');
      await ui.tap('back');
      await app.ready();
      machine.world.cameraTakenByAnotherApp.value = true;
      await ui.waitFor('problem-inUse');
      await look('problem');
      assert.deepEqual(problems, []);
    }));
}
