import { camera } from '@kit.CameraKit';
import { CameraInfo, facingOf, Offer } from '../main/ets/camera/CameraInfo';

export function profile(
  width: number,
  height: number,
  format: camera.CameraFormat = camera.CameraFormat.CAMERA_FORMAT_YUV_420_SP,
): camera.Profile {
  return { format, size: { width, height } };
}

export function jpeg(width: number, height: number): camera.Profile {
  return profile(width, height, camera.CameraFormat.CAMERA_FORMAT_JPEG);
}

export function video(width: number, height: number): camera.VideoProfile {
  const frameRateRange: camera.FrameRateRange = { min: 1, max: 30 };
  return { format: camera.CameraFormat.CAMERA_FORMAT_YUV_420_SP, size: { width, height }, frameRateRange };
}

export function phoneOffer(): Offer {
  return {
    previews: [profile(640, 480), profile(1920, 1080), profile(1440, 1080), profile(1280, 720), profile(1280, 960)],
    stills: [jpeg(1920, 1080), jpeg(4000, 3000), jpeg(4000, 2250), jpeg(1600, 1200), jpeg(3000, 3000)],
    videos: [video(1280, 720), video(3840, 2160), video(1920, 1080)],
    faces: false,
  };
}

export function cameraAt(
  id: string,
  position: camera.CameraPosition,
  sensorTurn: number,
  connection: camera.ConnectionType = camera.ConnectionType.CAMERA_CONNECTION_BUILT_IN,
): CameraInfo {
  const device: camera.CameraDevice = {
    cameraId: id,
    cameraPosition: position,
    cameraType: camera.CameraType.CAMERA_TYPE_DEFAULT,
    connectionType: connection,
    cameraOrientation: sensorTurn,
  };
  return { id, facing: facingOf(device), device, sensorTurn, photo: phoneOffer(), video: phoneOffer() };
}

export function rear(id: string = 'rear'): CameraInfo {
  return cameraAt(id, camera.CameraPosition.CAMERA_POSITION_BACK, 90);
}

export function front(id: string = 'front'): CameraInfo {
  return cameraAt(id, camera.CameraPosition.CAMERA_POSITION_FRONT, 270);
}

export function usb(id: string = 'usb'): CameraInfo {
  return cameraAt(
    id,
    camera.CameraPosition.CAMERA_POSITION_UNSPECIFIED,
    0,
    camera.ConnectionType.CAMERA_CONNECTION_USB_PLUGIN,
  );
}
