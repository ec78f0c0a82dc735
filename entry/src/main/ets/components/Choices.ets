import { camera } from '@kit.CameraKit';
import { CameraInfo } from '../camera/CameraInfo';
import { pixelCount, sizeName } from '../camera/Profiles';
import { Choice } from './ChoiceRow';

function cameraName(info: CameraInfo, ordinal: string): Resource {
  if (info.facing === 'external') {
    return $r('app.string.camera_external', ordinal);
  }
  if (info.facing === 'front') {
    return $r('app.string.camera_front', ordinal);
  }
  if (info.device.cameraType === camera.CameraType.CAMERA_TYPE_ULTRA_WIDE) {
    return $r('app.string.camera_ultra_wide', ordinal);
  }
  return info.device.cameraType === camera.CameraType.CAMERA_TYPE_TELEPHOTO
    ? $r('app.string.camera_telephoto', ordinal)
    : $r('app.string.camera_back', ordinal);
}

/** Cameras that would have the same name are numbered. */
export function cameraChoices(cameras: CameraInfo[]): Choice[] {
  const plainName = (info: CameraInfo): string => JSON.stringify(cameraName(info, ''));
  return cameras.map((info): Choice => {
    const alike = cameras.filter((other) => plainName(other) === plainName(info));
    return { value: info.id, label: cameraName(info, alike.length > 1 ? ` ${alike.indexOf(info) + 1}` : '') };
  });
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
