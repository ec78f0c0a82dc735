import { BusinessError } from '@kit.BasicServicesKit';
import { camera } from '@kit.CameraKit';
import { image } from '@kit.ImageKit';
import { photoAccessHelper } from '@kit.MediaLibraryKit';
import { CameraInfo } from '../camera/CameraInfo';
import { StillFeed, StillOutput } from '../camera/Feeds';
import { listenForProxies, listenForQuickThumbnails, PhotoProxy } from '../camera/SystemCalls';
import { PhotoIntake } from '../gallery/PhotoIntake';
import { Recipe } from '../looks/Recipe';
import { attempt } from '../platform/Log';
import { Teardown } from '../platform/Teardown';
import { createPhotoOutput, Deliveries, listenForAssets } from './PhotoOutputs';
import { PhotoRoute, PhotoRoutes } from './PhotoRoutes';
import { Shutter } from './Shutter';

type JpegTaker = (jpeg: ArrayBuffer, look: Recipe | undefined) => void;

/** Connects a session's photo output to the shutter on one side and the gallery on the other. */
export class PhotoFeed implements StillFeed {
  private readonly routes: PhotoRoutes;
  private readonly shutter: Shutter;
  private readonly intake: PhotoIntake;
  private readonly onJpeg: JpegTaker;

  /** With `onJpeg`, photos that arrive as bytes go there, and not to the gallery. */
  constructor(routes: PhotoRoutes, shutter: Shutter, intake: PhotoIntake, onJpeg?: JpegTaker) {
    this.routes = routes;
    this.shutter = shutter;
    this.intake = intake;
    this.onJpeg = onJpeg ?? ((jpeg): Promise<void> => intake.takeJpeg(jpeg));
  }

  async open(
    manager: camera.CameraManager,
    info: CameraInfo,
    profile: camera.Profile,
    privileged: boolean,
    teardown: Teardown,
  ): Promise<StillOutput> {
    let route: PhotoRoute = this.routes.routeFor(info.id, privileged);
    const deliveries: Deliveries = {
      onAsset: (asset: photoAccessHelper.PhotoAsset): void => {
        this.arrived(info, route);
        this.intake.takeAsset(asset);
      },
      onJpeg: (jpeg: ArrayBuffer): void => {
        this.onJpeg(jpeg, this.arrived(info, route));
      },
    };
    teardown.add('closing the shutter', () => this.shutter.streamClosed());
    const output = await createPhotoOutput(manager, profile, route, deliveries, teardown);
    this.followExposure(output);
    return {
      output,
      onAdded: (): void => {
        if (privileged) {
          attempt('asking for quick thumbnails', () => this.showQuickThumbnails(output));
        }
        if (route === 'proxy' && !attempt('deferring photos', () => this.takeProxies(output, info))) {
          route = 'asset';
          this.routes.leave(info.id, 'proxy');
          listenForAssets(output, deliveries);
        }
      },
      onStarted: (): void => {
        this.shutter.stream = {
          camera: info,
          canMirror: attempt('asking about mirroring', () => output.isMirrorSupported()) ?? false,
          capture: (setting): Promise<void> => output.capture(setting),
          timedOut: (): boolean => this.routes.timedOut(info.id, route),
        };
      },
    };
  }

  private arrived(info: CameraInfo, route: PhotoRoute): Recipe | undefined {
    this.routes.delivered(info.id, route);
    return this.shutter.photoArrived();
  }

  private followExposure(output: camera.PhotoOutput): void {
    attempt('following the exposure', () => {
      output.on('captureStartWithInfo', () => this.shutter.exposureStarted());
      output.on('captureEnd', () => this.shutter.exposureEnded());
      output.on('captureReady', () => this.shutter.exposureEnded());
      output.on('error', (error: BusinessError) => this.shutter.driverFailed(error));
    });
  }

  private showQuickThumbnails(output: camera.PhotoOutput): void {
    listenForQuickThumbnails(output, (error: BusinessError, pixels: image.PixelMap | undefined) => {
      if (!error?.code && pixels !== undefined) {
        this.intake.takeQuickThumbnail(pixels);
      }
    });
  }

  private takeProxies(output: camera.PhotoOutput, info: CameraInfo): boolean {
    return listenForProxies(output, (error: BusinessError, proxy: PhotoProxy | undefined) => {
      if (!error?.code && proxy !== undefined) {
        this.arrived(info, 'proxy');
        this.intake.takeProxy(proxy, () => {
          this.routes.leave(info.id, 'proxy');
          this.shutter.routeLeft();
        });
      }
    });
  }
}
