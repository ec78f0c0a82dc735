import { camera } from '@kit.CameraKit';
import { BusinessError } from '@kit.BasicServicesKit';
import { attempt } from '../platform/Log';
import { CameraInfo, CameraMode, facingOf, isRemote, Offer, sceneModeFor } from './CameraInfo';

export interface CatalogListener {
  onCameras: (cameras: CameraInfo[]) => void;
  /** A camera was opened or closed, by this app or another. */
  onAvailability: (cameraId: string, available: boolean) => void;
}

/** The cameras that are there now, as plain data. It follows plugging and folding. */
export class CameraCatalog {
  private readonly manager: camera.CameraManager;
  private readonly listener: CatalogListener;
  private readonly onStatus = (error: BusinessError, change: camera.CameraStatusInfo): void => {
    if (error?.code) {
      return;
    }
    if (
      change.status === camera.CameraStatus.CAMERA_STATUS_APPEAR ||
      change.status === camera.CameraStatus.CAMERA_STATUS_DISAPPEAR
    ) {
      this.refresh();
    } else {
      this.listener.onAvailability(
        change.camera.cameraId,
        change.status === camera.CameraStatus.CAMERA_STATUS_AVAILABLE,
      );
    }
  };
  private readonly onFold = (): void => this.refresh();

  constructor(manager: camera.CameraManager, listener: CatalogListener) {
    this.manager = manager;
    this.listener = listener;
  }

  /** Call before the first `refresh`: without a listener, the framework keeps answering from its cache. */
  start(): void {
    attempt('following the cameras', () => this.manager.on('cameraStatus', this.onStatus));
    attempt('following the fold', () => this.manager.on('foldStatusChange', this.onFold));
  }

  stop(): void {
    attempt('leaving the cameras', () => this.manager.off('cameraStatus', this.onStatus));
    attempt('leaving the fold', () => this.manager.off('foldStatusChange', this.onFold));
  }

  refresh(): void {
    const devices = attempt('listing the cameras', () => this.manager.getSupportedCameras()) ?? [];
    const cameras = devices.map(
      (device): CameraInfo => ({
        id: device.cameraId,
        facing: facingOf(device),
        device,
        sensorTurn: device.cameraOrientation,
        photo: this.offer(device, 'photo'),
        video: this.offer(device, 'video'),
      }),
    );
    this.listener.onCameras(cameras.filter((info) => info.photo.previews.length + info.video.previews.length > 0));
  }

  private offer(device: camera.CameraDevice, mode: CameraMode): Offer {
    const offered = attempt(`reading the ${mode} profiles`, () =>
      this.manager.getSupportedOutputCapability(device, sceneModeFor(mode)),
    );
    return {
      previews: offered?.previewProfiles ?? [],
      stills: offered?.photoProfiles ?? [],
      videos: offered?.videoProfiles ?? [],
      faces: offered?.supportedMetadataObjectTypes?.includes(camera.MetadataObjectType.FACE_DETECTION) ?? false,
      // The link may accept two previews and then fail to carry them, which no later plan could mend.
      onePreview: isRemote(device),
    };
  }
}
