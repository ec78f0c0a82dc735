import { camera } from '@kit.CameraKit';
import { describe, expect, it } from '@ohos/hypium';
import { chooseCamera, nextCamera } from '../main/ets/camera/CameraChoice';
import { CameraInfo, CameraMode, hostOf } from '../main/ets/camera/CameraInfo';
import { planStreams, streamLetters, StreamRequest } from '../main/ets/camera/StreamPlan';
import { cameraAt, front, phoneOffer, rear, usb } from './Cameras';

function remote(host: string, id: string): CameraInfo {
  const connection = camera.ConnectionType.CAMERA_CONNECTION_REMOTE;
  return cameraAt(`${host}__Camera_${id}`, camera.CameraPosition.CAMERA_POSITION_BACK, 90, connection);
}

export default function remoteCameraTests(): void {
  describe('RemoteCameras', () => {
    it('findsTheirDeviceInTheId', 0, () => {
      expect(hostOf(remote('ab12', 'device__0'))).assertEqual('ab12');
      expect(hostOf(usb('ab12__Camera_0'))).assertUndefined();
    });

    it('neverRunOneThatWasNotAskedFor', 0, () => {
      expect(chooseCamera([remote('a', '0')], undefined)).assertUndefined();
      expect(chooseCamera([remote('a', '0'), front()], remote('b', '0'))?.id).assertEqual('front');
      expect(chooseCamera([remote('a', '0'), front()], usb())?.id).assertEqual('front');
      expect(chooseCamera([front(), remote('a', '0')], remote('a', '0'))?.id).assertEqual('a__Camera_0');
    });

    it('areOneStopOfTheSwitchForEachDevice', 0, () => {
      const cameras = [rear(), remote('a', '0'), remote('a', '1'), remote('b', '0')];
      const after = cameras.map((info) => nextCamera(cameras, info).id);
      expect(after.join(' ')).assertEqual('a__Camera_0 b__Camera_0 b__Camera_0 rear');
    });

    it('areAskedForOnePreviewAndOneOtherStream', 0, () => {
      const offer = phoneOffer();
      offer.onePreview = true;
      const modes: CameraMode[] = ['photo', 'video'];
      const letters = modes.map((mode) => {
        const request = new StreamRequest();
        request.mode = mode;
        return Array.from(new Set(planStreams(offer, request).map(streamLetters))).join(' ');
      });
      expect(letters.join(', ')).assertEqual('PS P, PV P');
    });
  });
}
