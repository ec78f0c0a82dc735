import { describe, expect, it } from '@ohos/hypium';
import { chooseCamera, nextCamera } from '../main/ets/camera/CameraChoice';
import { presetHolding, zoomPresets } from '../main/ets/camera/Zoom';
import { Fields } from '../main/ets/platform/Store';
import { Settings } from '../main/ets/settings/Settings';
import { front, rear, usb } from './Cameras';

export default function choicesTests(): void {
  describe('Choices', () => {
    it('startsOnARearCameraButDoesNotNeedOne', 0, () => {
      expect(chooseCamera([front(), rear()], undefined)?.id).assertEqual('rear');
      expect(chooseCamera([front()], undefined)?.id).assertEqual('front');
      expect(chooseCamera([], undefined)).assertUndefined();
    });

    it('replacesAMissingCameraWithOneOnTheSameSide', 0, () => {
      expect(chooseCamera([rear(), front('outer')], front('inner'))?.id).assertEqual('outer');
    });

    it('switchesBetweenSidesAndExternalCameras', 0, () => {
      const cameras = [rear(), rear('wide'), front(), usb('a'), usb('b')];
      expect(cameras.map((info) => nextCamera(cameras, info).id)).assertDeepEquals([
        'front',
        'front',
        'a',
        'b',
        'rear',
      ]);
      expect(nextCamera([rear(), rear('wide')], rear()).id).assertEqual('wide');
    });

    it('makesZoomPresetsFromTheRange', 0, () => {
      expect(zoomPresets({ least: 0.5, most: 30 })).assertDeepEquals([0.5, 1, 2, 5]);
      expect(zoomPresets({ least: 1, most: 4 })).assertDeepEquals([1, 2]);
      expect(zoomPresets({ least: 1, most: 1.5 })).assertDeepEquals([1, 1.5]);
      expect(presetHolding([1, 2, 5], 4.9)).assertEqual(2);
    });

    it('readsBackTheSettingsThatItWrote', 0, () => {
      const settings = new Settings(new Fields(''));
      settings.flash = 'auto';
      settings.timerSeconds = 10;
      settings.aspect = '16:9';
      settings.histogram = false;
      const written = JSON.stringify(settings.toFields());
      expect(JSON.stringify(new Settings(new Fields(written)).toFields())).assertEqual(written);
    });

    it('fallsBackForEachDamagedSettingAlone', 0, () => {
      const settings = new Settings(new Fields('{"flash":"strobe","timerSeconds":"3","grid":true,"geotag":1}'));
      expect([
        settings.flash,
        String(settings.timerSeconds),
        String(settings.grid),
        String(settings.geotag),
      ]).assertDeepEquals(['off', '0', 'true', 'false']);
      expect(['{"gri', 'null', '7', '[]'].map((json) => new Settings(new Fields(json)).histogram)).assertDeepEquals([
        true,
        true,
        true,
        true,
      ]);
    });
  });
}
