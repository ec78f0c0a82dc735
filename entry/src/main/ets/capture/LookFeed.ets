import { camera } from '@kit.CameraKit';
import { CameraSession, CaptureSpec } from 'libentry.so';
import { CameraInfo } from '../camera/CameraInfo';
import { NativeStillFeed } from '../camera/Feeds';
import { Darkroom } from '../looks/Darkroom';
import { attempt } from '../platform/Log';
import { Teardown } from '../platform/Teardown';
import { PhotoRoutes } from './PhotoRoutes';
import { Shutter } from './Shutter';

function specOf(setting: camera.PhotoCaptureSetting): CaptureSpec {
  const at = setting.location;
  return {
    quality: setting.quality ?? camera.QualityLevel.QUALITY_LEVEL_HIGH,
    rotation: setting.rotation ?? 0,
    mirror: setting.mirror ?? false,
    location: at === undefined ? undefined : { latitude: at.latitude, longitude: at.longitude, altitude: at.altitude },
  };
}

/** Connects the C session's photo output to the shutter on one side and the darkroom on the other. */
export class LookFeed implements NativeStillFeed {
  private readonly routes: PhotoRoutes;
  private readonly shutter: Shutter;
  private readonly darkroom: Darkroom;

  constructor(routes: PhotoRoutes, shutter: Shutter, darkroom: Darkroom) {
    this.routes = routes;
    this.shutter = shutter;
    this.darkroom = darkroom;
  }

  /** The C session takes only assets. A camera that has shown that it delivers none needs the ArkTS session. */
  serves(info: CameraInfo): boolean {
    return this.routes.routeFor(info.id, false) === 'asset';
  }

  onStarted(info: CameraInfo, session: CameraSession, teardown: Teardown): void {
    teardown.add('closing the shutter', () => this.shutter.streamClosed());
    this.shutter.stream = {
      camera: info,
      canMirror: attempt('asking about mirroring', (): boolean => session.isMirrorSupported()) ?? false,
      capture: (setting): Promise<void> => session.capture(specOf(setting)),
      timedOut: (): boolean => this.routes.timedOut(info.id, 'asset'),
    };
  }

  onExposure(running: boolean): void {
    if (running) {
      this.shutter.exposureStarted();
    } else {
      this.shutter.exposureEnded();
    }
  }

  onPhoto(info: CameraInfo, uri: string): void {
    this.routes.delivered(info.id, 'asset');
    this.darkroom.takeAsset(uri, this.shutter.photoArrived());
  }

  onFailure(error: Error): void {
    this.shutter.driverFailed(error);
  }
}
