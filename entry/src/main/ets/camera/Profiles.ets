import { camera } from '@kit.CameraKit';
import { Offer } from './CameraInfo';

/** Sensors round their sizes to even or aligned numbers, so 4160×3104 still counts as 4:3. */
const ASPECT_TOLERANCE = 0.01;
const NAMED_ASPECTS: number[][] = [
  [1, 1],
  [5, 4],
  [4, 3],
  [3, 2],
  [16, 10],
  [16, 9],
  [2, 1],
  [20, 9],
  [21, 9],
];

export function pixelCount(profile: camera.Profile): number {
  return profile.size.width * profile.size.height;
}

export function aspectOf(profile: camera.Profile): number {
  return profile.size.width / profile.size.height;
}

export function sameAspect(a: camera.Profile, b: camera.Profile): boolean {
  return Math.abs(aspectOf(a) / aspectOf(b) - 1) <= ASPECT_TOLERANCE;
}

/** Such as `4:3`. */
export function aspectName(profile: camera.Profile): string {
  const aspect = Math.max(aspectOf(profile), 1 / aspectOf(profile));
  const named = NAMED_ASPECTS.find((pair) => Math.abs((aspect * pair[1]) / pair[0] - 1) <= ASPECT_TOLERANCE);
  return named === undefined ? `${aspect.toFixed(2)}:1` : named.join(':');
}

/** Such as `1920x1080`. */
export function sizeName(profile: camera.Profile): string {
  return `${profile.size.width}x${profile.size.height}`;
}

/** One profile for each size, largest first. Among formats of one size, the one earliest in `formats` wins. */
export function bySize<T extends camera.Profile>(profiles: T[], formats: camera.CameraFormat[]): T[] {
  const rank = (profile: T): number =>
    formats.includes(profile.format) ? formats.indexOf(profile.format) : formats.length;
  const sorted = profiles.slice().sort((a, b) => pixelCount(b) - pixelCount(a) || rank(a) - rank(b));
  return sorted.filter((profile) => profile === sorted.find((other) => sizeName(other) === sizeName(profile)));
}

/** The formats that the frame analysis reads, cheapest first. */
export function frameFormats(): camera.CameraFormat[] {
  return [
    camera.CameraFormat.CAMERA_FORMAT_YUV_420_SP,
    camera.CameraFormat.CAMERA_FORMAT_RGBA_8888,
    camera.CameraFormat.CAMERA_FORMAT_YCBCR_P010,
    camera.CameraFormat.CAMERA_FORMAT_YCRCB_P010,
  ];
}

/** Drivers want one aspect ratio in a session, and a preview of another shape would lie about the framing. */
function withMatchingPreview<T extends camera.Profile>(profiles: T[], offer: Offer): T[] {
  const matched = profiles.filter((profile) => offer.previews.some((preview) => sameAspect(preview, profile)));
  return matched.length > 0 ? matched : profiles;
}

/** The photo sizes worth offering, largest first. */
export function stillChoices(offer: Offer): camera.Profile[] {
  // A USB camera labels its photo profiles RGBA and still delivers JPEG.
  const jpegs = offer.stills.filter((still) => still.format === camera.CameraFormat.CAMERA_FORMAT_JPEG);
  return withMatchingPreview(bySize(jpegs.length > 0 ? jpegs : offer.stills, []), offer);
}

/** The video sizes worth offering, largest first, each at the frame rate nearest to 30. */
export function videoChoices(offer: Offer): camera.VideoProfile[] {
  const offThirty = (video: camera.VideoProfile): number => Math.abs(video.frameRateRange.max - 30);
  const videos = offer.videos.slice().sort((a, b) => offThirty(a) - offThirty(b));
  return withMatchingPreview(bySize(videos, frameFormats()), offer);
}
