import { camera } from '@kit.CameraKit';

/** An external camera is not fixed to the device, so how the device is held says nothing about it. */
export type Facing = 'back' | 'front' | 'external';

export type CameraMode = 'photo' | 'video' | 'looks' | 'scan';

/** What one camera offers in one scene mode. */
export interface Offer {
  previews: camera.Profile[];
  stills: camera.Profile[];
  videos: camera.VideoProfile[];
  faces: boolean;
  /** A second preview must not be asked for. */
  onePreview?: boolean;
}

export interface CameraInfo {
  id: string;
  facing: Facing;
  device: camera.CameraDevice;
  /** Degrees by which a frame must be turned clockwise to be upright when the device is. */
  sensorTurn: number;
  photo: Offer;
  video: Offer;
}

export function offerFor(info: CameraInfo, mode: CameraMode): Offer {
  return mode === 'video' ? info.video : info.photo;
}

export function sceneModeFor(mode: CameraMode): camera.SceneMode {
  return mode === 'video' ? camera.SceneMode.NORMAL_VIDEO : camera.SceneMode.NORMAL_PHOTO;
}

export function facingOf(device: camera.CameraDevice): Facing {
  if (
    device.connectionType !== camera.ConnectionType.CAMERA_CONNECTION_BUILT_IN ||
    device.cameraPosition === camera.CameraPosition.CAMERA_POSITION_UNSPECIFIED
  ) {
    return 'external';
  }
  return device.cameraPosition === camera.CameraPosition.CAMERA_POSITION_BACK ? 'back' : 'front';
}

/** It belongs to a paired device. */
export function isRemote(device: camera.CameraDevice): boolean {
  return device.connectionType === camera.ConnectionType.CAMERA_CONNECTION_REMOTE;
}

/** The network id of a remote camera's device, with which the system begins the camera's id. */
export function hostOf(info: CameraInfo): string | undefined {
  return isRemote(info.device) ? info.id.split('__')[0] : undefined;
}
