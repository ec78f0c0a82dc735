import { camera } from '@kit.CameraKit';
import { describe, expect, it } from '@ohos/hypium';
import { CameraMode, Offer } from '../main/ets/camera/CameraInfo';
import { frameFormats, pixelCount, sameAspect, sizeName } from '../main/ets/camera/Profiles';
import { planKey, planStreams, streamLetters, StreamPlan, StreamRequest } from '../main/ets/camera/StreamPlan';
import { jpeg, phoneOffer, profile, video } from './Cameras';
import { firstFailure, Seeded } from './Seeded';

const SHAPES: number[][] = [
  [4, 3],
  [16, 9],
  [1, 1],
  [3, 2],
  [3, 4],
  [37, 19],
];

function requestFor(mode: CameraMode): StreamRequest {
  const request = new StreamRequest();
  request.mode = mode;
  return request;
}

function describePlan(plan: StreamPlan): string {
  const streams = [plan.preview, plan.analysis, plan.still, plan.video].filter((stream) => stream !== undefined);
  return `${streamLetters(plan)} ${streams.map((stream) => sizeName(stream as camera.Profile)).join(' ')}`;
}

function randomOffer(random: Seeded): Offer {
  const size = (): camera.Size => {
    const shape = random.pick(SHAPES);
    const scale = random.between(20, 260);
    return { width: shape[0] * scale, height: shape[1] * scale };
  };
  const formats = frameFormats().concat([camera.CameraFormat.CAMERA_FORMAT_HEIC]);
  return {
    previews: random.list(6, size).map((one) => profile(one.width, one.height, random.pick(formats))),
    stills: random.list(5, size).map((one) => jpeg(one.width, one.height)),
    videos: random.list(4, size).map((one) => video(one.width, one.height)),
    faces: random.next() < 0.5,
  };
}

function brokenByPlan(plan: StreamPlan, offer: Offer, request: StreamRequest): string {
  const main: camera.Profile | undefined = plan.still ?? plan.video;
  if (
    !offer.previews.includes(plan.preview) ||
    (plan.analysis && !offer.previews.includes(plan.analysis)) ||
    (plan.still && !offer.stills.includes(plan.still)) ||
    (plan.video && !offer.videos.includes(plan.video))
  ) {
    return 'uses a profile that the camera does not offer';
  }
  if (plan.analysis && !frameFormats().includes(plan.analysis.format)) {
    return 'analyses a format that cannot be read';
  }
  if ((plan.faces && !offer.faces) || (plan.privileged && !request.privileged)) {
    return 'asks for what is not there';
  }
  if (request.mode === 'video' ? plan.still : plan.video) {
    return 'has a stream of the other mode';
  }
  const couldMatch = main !== undefined && offer.previews.some((preview) => sameAspect(preview, main));
  const matches = main !== undefined && sameAspect(plan.preview, main) && sameAspect(plan.analysis ?? main, main);
  return couldMatch && !matches ? 'mixes aspect ratios' : '';
}

function brokenByList(plans: StreamPlan[], offer: Offer, request: StreamRequest): string {
  if (offer.previews.length === 0) {
    return plans.length === 0 ? '' : 'plans without a preview';
  }
  const letters = plans.map(streamLetters);
  if (letters.indexOf('P') !== plans.length - 1) {
    return 'does not end in a viewfinder alone';
  }
  if (new Set(plans.map(planKey)).size !== plans.length) {
    return 'repeats a plan';
  }
  const captures = request.mode === 'video' ? offer.videos.length > 0 : offer.stills.length > 0;
  if (captures && !letters.includes(request.mode === 'video' ? 'PV' : 'PS')) {
    return 'has no plan for a driver that allows one preview';
  }
  const first = plans[0].still;
  const larger = offer.stills.filter((still) => first !== undefined && pixelCount(still) > pixelCount(first));
  return larger.some((still) => offer.previews.some((preview) => sameAspect(preview, still))) ? 'is not full size' : '';
}

export default function streamPlanTests(): void {
  describe('StreamPlan', () => {
    it('prefersTwoPreviewsAndTheLargestPhoto', 0, () => {
      expect(planStreams(phoneOffer(), requestFor('photo')).map(describePlan)).assertDeepEquals([
        'PPS 1440x1080 1280x960 4000x3000',
        'PS 1440x1080 4000x3000',
        'PS 640x480 4000x3000',
        'P 1440x1080',
      ]);
    });

    it('followsTheChosenAspectAndSize', 0, () => {
      const request = requestFor('photo');
      request.aspect = '16:9';
      expect(describePlan(planStreams(phoneOffer(), request)[0])).assertEqual('PPS 1920x1080 1280x720 4000x2250');
      request.photoSize = '1920x1080';
      expect(describePlan(planStreams(phoneOffer(), request)[0])).assertEqual('PPS 1920x1080 1280x720 1920x1080');
    });

    it('ignoresAnAspectThatHasNoPreview', 0, () => {
      const request = requestFor('photo');
      request.aspect = '1:1';
      expect(describePlan(planStreams(phoneOffer(), request)[0])).assertEqual('PPS 1440x1080 1280x960 4000x3000');
    });

    it('takesPhotoProfilesThatAreLabelledRgba', 0, () => {
      const rgba = profile(640, 480, camera.CameraFormat.CAMERA_FORMAT_RGBA_8888);
      const offer: Offer = { previews: [rgba], stills: [rgba], videos: [], faces: false };
      expect(planStreams(offer, requestFor('photo')).map(streamLetters)).assertDeepEquals(['PPS', 'PS', 'P']);
    });

    it('recordsAt1080pByDefaultAndStepsDownFromThere', 0, () => {
      expect(planStreams(phoneOffer(), requestFor('video')).map(describePlan)).assertDeepEquals([
        'PPV 1920x1080 1280x720 1920x1080',
        'PV 1920x1080 1920x1080',
        'PPV 1920x1080 1280x720 1280x720',
        'PV 1920x1080 1280x720',
        'P 1920x1080',
      ]);
    });

    it('holdsItsRulesForAnyCamera', 0, () => {
      expect(
        firstFailure(500, (random) => {
          const offer = randomOffer(random);
          const request = requestFor(random.pick<CameraMode>(['photo', 'video']));
          request.privileged = random.next() < 0.3;
          const plans = planStreams(offer, request);
          return (
            plans.map((plan) => brokenByPlan(plan, offer, request)).find((rule) => rule !== '') ??
            brokenByList(plans, offer, request)
          );
        }),
      ).assertEqual('');
    });
  });
}
