import { camera } from '@kit.CameraKit';
import { CameraMode, Offer } from './CameraInfo';
import {
  aspectName,
  aspectOf,
  bySize,
  frameFormats,
  pixelCount,
  sameAspect,
  sizeName,
  stillChoices,
  videoChoices,
} from './Profiles';

/** More than any phone shows; a larger preview only costs power. */
const PREVIEW_MOST_PIXELS = 1920 * 1440;
/** Enough detail to judge sharpness, and cheap on a small board. */
const ANALYSIS_LEAST_PIXELS = 1280 * 720;
/** 1080p, as drivers that align to 16 rows list it. */
const VIDEO_DEFAULT_MOST_PIXELS = 1920 * 1088;

/** The settings that rebuild the session. An empty or unknown name stands for the default. */
export class StreamRequest {
  mode: CameraMode = 'photo';
  aspect: string = '';
  photoSize: string = '';
  videoSize: string = '';
  sound: boolean = false;
  /** Whether the app may use the calls that only a system app has. */
  privileged: boolean = false;
}

/** One set of streams to ask the driver for. */
export interface StreamPlan {
  mode: CameraMode;
  preview: camera.Profile;
  analysis?: camera.Profile;
  still?: camera.Profile;
  video?: camera.VideoProfile;
  faces?: boolean;
  sound?: boolean;
  privileged?: boolean;
}

/** Equal for plans that build the same session. */
export function planKey(plan: StreamPlan): string {
  const key = (profile?: camera.Profile): string => (profile ? `${sizeName(profile)}/${profile.format}` : '-');
  return [
    plan.mode,
    key(plan.preview),
    key(plan.analysis),
    key(plan.still),
    key(plan.video),
    plan.faces ?? false,
    plan.sound ?? false,
    plan.privileged ?? false,
  ].join(' ');
}

/** Such as `PPS`: a letter for each preview, still and video stream. */
export function streamLetters(plan: StreamPlan): string {
  return `P${plan.analysis ? 'P' : ''}${plan.still ? 'S' : ''}${plan.video ? 'V' : ''}`;
}

/** The previews of the same shape as `main`, or failing that of the nearest shape, largest first. */
function previewsFor(offer: Offer, main: camera.Profile): camera.Profile[] {
  const previews = bySize(offer.previews, frameFormats());
  const distance = (preview: camera.Profile): number => Math.abs(Math.log(aspectOf(preview) / aspectOf(main)));
  const nearest = previews.reduce((best, preview) => (distance(preview) < distance(best) ? preview : best));
  const shape = sameAspect(nearest, main) ? main : nearest;
  return previews.filter((preview) => sameAspect(preview, shape));
}

function forTheEye(previews: camera.Profile[]): camera.Profile {
  return previews.find((preview) => pixelCount(preview) <= PREVIEW_MOST_PIXELS) ?? previews[previews.length - 1];
}

function forAnalysis(offer: Offer, previews: camera.Profile[]): camera.Profile | undefined {
  const readable = previews.filter((preview) => !offer.onePreview && frameFormats().includes(preview.format));
  return readable.filter((preview) => pixelCount(preview) >= ANALYSIS_LEAST_PIXELS).pop() ?? readable[0];
}

export function chooseStill(offer: Offer, wantedAspect: string, wantedSize: string): camera.Profile | undefined {
  const stills = stillChoices(offer);
  const aspect = stills.some((still) => aspectName(still) === wantedAspect) ? wantedAspect : stills.map(aspectName)[0];
  const shaped = stills.filter((still) => aspectName(still) === aspect);
  return shaped.find((still) => sizeName(still) === wantedSize) ?? shaped[0];
}

function photoPlans(offer: Offer, request: StreamRequest): StreamPlan[] {
  const still = chooseStill(offer, request.aspect, request.photoSize);
  if (still === undefined) {
    return [];
  }
  const previews = previewsFor(offer, still);
  const preview = forTheEye(previews);
  const plans: StreamPlan[] = [];
  for (const analysis of [forAnalysis(offer, previews), undefined]) {
    for (const faces of [offer.faces && request.mode === 'photo', false]) {
      for (const privileged of [request.privileged && request.mode === 'photo', false]) {
        plans.push({ mode: request.mode, preview, analysis, still, faces, privileged });
      }
    }
  }
  // A driver that is short of bandwidth may still manage the photo beside a small preview.
  plans.push({ mode: request.mode, preview: previews[previews.length - 1], still });
  return plans;
}

export function chooseVideo(offer: Offer, wantedSize: string): camera.VideoProfile | undefined {
  const videos = videoChoices(offer);
  return (
    videos.find((video) => sizeName(video) === wantedSize) ??
    videos.find((video) => pixelCount(video) <= VIDEO_DEFAULT_MOST_PIXELS) ??
    videos[videos.length - 1]
  );
}

function videoPlans(offer: Offer, request: StreamRequest): StreamPlan[] {
  const videos = videoChoices(offer);
  const first = chooseVideo(offer, request.videoSize) as camera.VideoProfile;
  const plans: StreamPlan[] = [];
  for (const video of videos.slice(videos.indexOf(first))) {
    const previews = previewsFor(offer, video);
    for (const analysis of [forAnalysis(offer, previews), undefined]) {
      plans.push({ mode: request.mode, preview: forTheEye(previews), analysis, video, sound: request.sound });
    }
  }
  return plans;
}

/**
 * What to ask the driver for, best first. Only a commit can tell whether a driver takes a set of streams, so
 * the list gives up one thing after another and ends in a viewfinder alone.
 */
export function planStreams(offer: Offer, request: StreamRequest): StreamPlan[] {
  if (offer.previews.length === 0) {
    return [];
  }
  const plans = request.mode === 'video' ? videoPlans(offer, request) : photoPlans(offer, request);
  plans.push({ mode: request.mode, preview: plans[0]?.preview ?? forTheEye(bySize(offer.previews, frameFormats())) });
  const keys = plans.map(planKey);
  return plans.filter((plan, index) => keys.indexOf(planKey(plan)) === index);
}
