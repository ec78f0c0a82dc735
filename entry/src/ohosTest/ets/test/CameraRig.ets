import { camera } from '@kit.CameraKit';
import { abilityDelegatorRegistry } from '@kit.TestKit';
import { FrameStream } from '../../../main/ets/analysis/FrameStream';
import { CameraCatalog } from '../../../main/ets/camera/CameraCatalog';
import { CameraInfo } from '../../../main/ets/camera/CameraInfo';
import { CameraOwner } from '../../../main/ets/camera/CameraOwner';
import { CameraState } from '../../../main/ets/camera/CameraState';
import { Feeds, StillFeed, StillOutput, VideoFeed } from '../../../main/ets/camera/Feeds';
import { KitSession } from '../../../main/ets/camera/KitSession';
import { createPhotoOutput } from '../../../main/ets/capture/PhotoOutputs';
import { ImageQueue } from '../../../main/ets/platform/ImageQueue';
import { Teardown } from '../../../main/ets/platform/Teardown';

/** Photos come to the test, by the one route that every known driver has, and never reach the gallery. */
class CollectedPhotos implements StillFeed {
  readonly jpegs: ArrayBuffer[] = [];
  output: camera.PhotoOutput | undefined = undefined;

  async open(
    manager: camera.CameraManager,
    info: CameraInfo,
    profile: camera.Profile,
    privileged: boolean,
    teardown: Teardown,
  ): Promise<StillOutput> {
    const onJpeg = (jpeg: ArrayBuffer): void => {
      this.jpegs.push(jpeg);
    };
    this.output = await createPhotoOutput(manager, profile, 'receiver', { onAsset: (): void => {}, onJpeg }, teardown);
    return { output: this.output, onAdded: (): void => {}, onStarted: (): void => {} };
  }
}

class NoVideo implements VideoFeed {
  open(): Promise<string> {
    return Promise.reject(new Error('the rig does not record'));
  }

  onStarted(): void {}

  async onClosing(): Promise<void> {}
}

export function cameraManager(): camera.CameraManager {
  return camera.getCameraManager(abilityDelegatorRegistry.getAbilityDelegator().getAppContext());
}

export function listCameras(): CameraInfo[] {
  let listed: CameraInfo[] = [];
  new CameraCatalog(cameraManager(), {
    onCameras: (cameras): void => {
      listed = cameras;
    },
    onAvailability: (): void => {},
  }).refresh();
  return listed;
}

/** The app's camera owner on the real camera, without a screen: a receiver stands in for the viewfinder. */
export class CameraRig {
  readonly owner: CameraOwner;
  readonly photos: CollectedPhotos = new CollectedPhotos();
  state: CameraState = { phase: 'off' };
  opens: number = 0;
  frames: number = 0;
  private readonly viewfinder: ImageQueue = new ImageQueue({ width: 640, height: 480 }, 3, async (): Promise<void> => {
    this.frames++;
  });

  constructor() {
    const feeds: Feeds = { frames: new FrameStream(() => {}), stills: this.photos, video: new NoVideo() };
    this.owner = new CameraOwner(
      (info, mode, events) => {
        this.opens++;
        return new KitSession(cameraManager(), info, feeds, events);
      },
      {
        onState: (state): void => {
          this.state = state;
        },
        onFirstFrame: (): void => {},
        onFaces: (): void => {},
      },
    );
    this.owner.want((wish) => {
      wish.cameras = listCameras();
      wish.visible = true;
    });
  }

  async permit(): Promise<void> {
    this.owner.want((wish) => {
      wish.permitted = true;
    });
    await this.owner.settled();
  }

  async giveSurface(): Promise<void> {
    const surfaceId = await this.viewfinder.surfaceId();
    this.owner.want((wish) => {
      wish.surfaceId = surfaceId;
    });
    await this.owner.settled();
  }

  async close(): Promise<void> {
    this.owner.want((wish) => {
      wish.visible = false;
    });
    await this.owner.settled();
    await this.viewfinder.release();
  }
}
