import { BusinessError } from '@kit.BasicServicesKit';
import { camera } from '@kit.CameraKit';
import { ON } from '@kit.TestKit';
import { afterAll, beforeAll, describe, expect, it } from '@ohos/hypium';
import { chooseCamera } from '../../../main/ets/camera/CameraChoice';
import { CameraInfo } from '../../../main/ets/camera/CameraInfo';
import { planStreams, StreamRequest } from '../../../main/ets/camera/StreamPlan';
import { turned } from '../../../main/ets/platform/Geometry';
import { isGranted } from '../../../main/ets/platform/Permission';
import { cameraManager, listCameras } from './CameraRig';
import { RunningApp } from './RunningApp';
import { until } from './Waiting';

/** Run on a fresh install, with the device upright: the first test needs the permission to be undecided. */
export default function screenTests(): void {
  describe('Screen', () => {
    const app = new RunningApp();
    beforeAll(() => app.start());
    afterAll(() => app.stop());

    it('offersTheWayToSettingsAfterARefusal', 0, async () => {
      expect(isGranted('ohos.permission.CAMERA')).assertFalse();
      await until('the prompt', async (): Promise<boolean> => (await app.prompt(false)) !== null);
      await (await app.prompt(false))?.click();
      await app.find('problem-noPermission');
      expect(await app.shutterWorks()).assertFalse();
      await app.tap('recover');
      await app.ready();
      expect(await app.has('problem-noPermission')).assertFalse();
    });

    it('keepsACircleRound', 0, async () => {
      await app.ready();
      const info = chooseCamera(listCameras(), undefined) as CameraInfo;
      const size = planStreams(info.photo, new StreamRequest())[0].preview.size;
      const frame = turned({ width: size.width, height: size.height }, info.sensorTurn);
      const bounds = await (await app.find('viewfinder')).getBounds();
      const stretch = (bounds.right - bounds.left) / frame.width / ((bounds.bottom - bounds.top) / frame.height);
      expect(Math.abs(stretch - 1)).assertLess(0.01);
    });

    it('returnsFromTheBackgroundTenTimesAtTheSameZoom', 0, async () => {
      await app.ready();
      const zooms = await app.has('zoom-2');
      if (zooms) {
        await app.tap('zoom-2');
      }
      const id = chooseCamera(listCameras(), undefined)?.id;
      let free = false;
      const onStatus = (error: BusinessError, change: camera.CameraStatusInfo): void => {
        free = change.camera.cameraId === id ? change.status === camera.CameraStatus.CAMERA_STATUS_AVAILABLE : free;
      };
      const manager = cameraManager();
      manager.on('cameraStatus', onStatus);
      try {
        for (let round = 0; round < 10; round++) {
          await app.setForeground(false);
          await until('the camera to be free', () => free);
          await app.setForeground(true);
          await until('the camera to be taken', () => !free);
          await app.ready();
          // The histogram goes with each session, and only a new frame brings it back.
          await app.find('histogram');
          expect((await app.driver.findComponent(ON.text('2×'))) !== null).assertEqual(zooms);
        }
      } finally {
        manager.off('cameraStatus', onStatus);
      }
    });
  });
}
