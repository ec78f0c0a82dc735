import type camera from '@ohos.multimedia.camera';
import { sdkEnums } from '../../compiler/sdk';
import type { PixelFormat } from '../../core/Surfaces';
import type { StreamProfile } from '../../devices/DeviceProfile';
import type { Camera } from './service/Camera';
import { demand, INVALID_ARGUMENT } from './service/CameraError';
import type { SceneMode } from './service/CaptureSession';

export const ENUMS = sdkEnums('api/@ohos.multimedia.camera.d.ts') as unknown as typeof camera;
const { CameraFormat, CameraPosition, CameraType, ConnectionType } = ENUMS;

const FORMATS: Record<PixelFormat, camera.CameraFormat> = {
  RGBA: CameraFormat.CAMERA_FORMAT_RGBA_8888,
  NV21: CameraFormat.CAMERA_FORMAT_YUV_420_SP,
  P010: CameraFormat.CAMERA_FORMAT_YCBCR_P010,
  P010_CRCB: CameraFormat.CAMERA_FORMAT_YCRCB_P010,
  JPEG: CameraFormat.CAMERA_FORMAT_JPEG,
};
const POSITIONS = {
  back: CameraPosition.CAMERA_POSITION_BACK,
  front: CameraPosition.CAMERA_POSITION_FRONT,
  unspecified: CameraPosition.CAMERA_POSITION_UNSPECIFIED,
};
const LENSES = {
  default: CameraType.CAMERA_TYPE_DEFAULT,
  'wide-angle': CameraType.CAMERA_TYPE_WIDE_ANGLE,
  'ultra-wide': CameraType.CAMERA_TYPE_ULTRA_WIDE,
  telephoto: CameraType.CAMERA_TYPE_TELEPHOTO,
  'true-depth': CameraType.CAMERA_TYPE_TRUE_DEPTH,
};
const CONNECTIONS = {
  'built-in': ConnectionType.CAMERA_CONNECTION_BUILT_IN,
  usb: ConnectionType.CAMERA_CONNECTION_USB_PLUGIN,
};

/** A new object each time, as on a device, so that an app cannot compare them by identity. */
export function describeCamera({ profile, remote }: Camera): camera.CameraDevice {
  return {
    cameraId: profile.id,
    cameraPosition: POSITIONS[profile.position],
    cameraType: LENSES[profile.lens],
    connectionType: remote ? ConnectionType.CAMERA_CONNECTION_REMOTE : CONNECTIONS[profile.connection],
    cameraOrientation: profile.orientation,
  };
}

export function describeOutputs({ profile }: Camera, mode: SceneMode): camera.CameraOutputCapability {
  const describe = ({ width, height, format }: StreamProfile): camera.Profile => ({
    format: FORMATS[format],
    size: { width, height },
  });
  const [min, max] = profile.videoFrameRates;
  const videos = mode === 'video' ? profile.video : [];
  return {
    previewProfiles: profile.preview.map(describe),
    photoProfiles: profile.photo.map(describe),
    videoProfiles: videos.map((video) => ({ ...describe(video), frameRateRange: { min, max } })),
    supportedMetadataObjectTypes: profile.faces ? [ENUMS.MetadataObjectType.FACE_DETECTION] : [],
  };
}

export function readProfile({ format, size }: camera.Profile): StreamProfile {
  const known = (Object.keys(FORMATS) as PixelFormat[]).find((name) => FORMATS[name] === format);
  demand(known, INVALID_ARGUMENT, `there is no format ${format}`);
  return { width: size.width, height: size.height, format: known };
}

export function readSceneMode(mode: camera.SceneMode): SceneMode {
  const { NORMAL_PHOTO, NORMAL_VIDEO } = ENUMS.SceneMode;
  demand(mode === NORMAL_PHOTO || mode === NORMAL_VIDEO, INVALID_ARGUMENT, `there is no scene mode ${mode}`);
  return mode === NORMAL_PHOTO ? 'photo' : 'video';
}
