import { camera } from '@kit.CameraKit';
import { CameraInfo, isRemote } from '../camera/CameraInfo';
import { pixelCount, sizeName } from '../camera/Profiles';
import { NearbyDevices } from '../viewmodel/NearbyDevices';
import { Choice } from './ChoiceRow';

/** What a button has room for. */
const LONGEST_HOST_NAME = 16;

type Naming = (info: CameraInfo, ordinal: string) => Resource;

function isFront(info: CameraInfo): boolean {
  return info.device.cameraPosition === camera.CameraPosition.CAMERA_POSITION_FRONT;
}

/** What the camera is called on its own device. */
function lensName(info: CameraInfo, ordinal: string): Resource {
  if (info.facing === 'external' && !isRemote(info.device)) {
    return $r('app.string.camera_external', ordinal);
  }
  if (isFront(info)) {
    return $r('app.string.camera_front', ordinal);
  }
  if (info.device.cameraType === camera.CameraType.CAMERA_TYPE_ULTRA_WIDE) {
    return $r('app.string.camera_ultra_wide', ordinal);
  }
  return info.device.cameraType === camera.CameraType.CAMERA_TYPE_TELEPHOTO
    ? $r('app.string.camera_telephoto', ordinal)
    : $r('app.string.camera_back', ordinal);
}

function remoteName(info: CameraInfo, host: string | undefined, ordinal: string): Resource {
  if (host === undefined) {
    return $r('app.string.camera_remote', ordinal);
  }
  const letters = Array.from(host);
  const short = letters.length > LONGEST_HOST_NAME ? `${letters.slice(0, LONGEST_HOST_NAME - 1).join('')}…` : host;
  return isFront(info)
    ? $r('app.string.camera_of_front', short, ordinal)
    : $r('app.string.camera_of_back', short, ordinal);
}

/** Cameras that would have the same name are numbered. */
function numbered(cameras: CameraInfo[], nameOf: Naming): Choice[] {
  const plainName = (info: CameraInfo): string => JSON.stringify(nameOf(info, ''));
  return cameras.map((info): Choice => {
    const alike = cameras.filter((other) => plainName(other) === plainName(info));
    return { value: info.id, label: nameOf(info, alike.length > 1 ? ` ${alike.indexOf(info) + 1}` : '') };
  });
}

/** A remote camera goes under its device's name. */
export function cameraChoices(cameras: CameraInfo[], nearby: NearbyDevices): Choice[] {
  return numbered(cameras, (info, ordinal) =>
    isRemote(info.device) ? remoteName(info, nearby.hostNameOf(info), ordinal) : lensName(info, ordinal),
  );
}

/** For the cameras of one peer, whose name is beside them. */
export function peerCameraChoices(cameras: CameraInfo[]): Choice[] {
  return numbered(cameras, cameras.length === 1 ? (): Resource => $r('app.string.use_camera') : lensName);
}

export function photoSizeChoices(stills: camera.Profile[]): Choice[] {
  return stills.map(
    (still): Choice => ({
      value: sizeName(still),
      label: $r('app.string.megapixels', (pixelCount(still) / 1e6).toFixed(1)),
    }),
  );
}

export function videoSizeChoices(videos: camera.Profile[]): Choice[] {
  return videos.map((video): Choice => ({ value: sizeName(video), label: sizeName(video).replace('x', ' × ') }));
}

export function qualityChoices(): Choice[] {
  return [
    { value: 'high', label: $r('app.string.quality_high') },
    { value: 'medium', label: $r('app.string.quality_medium') },
    { value: 'low', label: $r('app.string.quality_low') },
  ];
}
