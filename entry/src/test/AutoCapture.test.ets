import { describe, expect, it } from '@ohos/hypium';
import { Point } from '../main/ets/platform/Geometry';
import { AutoCapture, Readiness, Sighting } from '../main/ets/scan/AutoCapture';
import { furthestMove, Outline } from '../main/ets/scan/Outline';
import { Seeded } from './Seeded';

const FRAME_MS = 33;

function square(left: number = 0.2, side: number = 0.6): Point[] {
  return [
    { x: left, y: 0.2 },
    { x: left + side, y: 0.2 },
    { x: left + side, y: 0.2 + side },
    { x: left, y: 0.2 + side },
  ];
}

class GoodPage implements Sighting {
  corners: Point[] = square();
  brightness: number = 200;
  sharpness: number = 0.6;
  difference: number = 0;
}

/** Shows frames to an AutoCapture, and takes a photo whenever it is ready. */
class Hand {
  photos: number = 0;
  private readonly auto: AutoCapture = new AutoCapture();
  private now: number = 0;

  /** Until the next photo, the page differs by `difference` from the one before. Returns the last advice. */
  show(seconds: number, difference: number, change: (page: Sighting, frame: number) => void = () => {}): Readiness {
    const photosBefore = this.photos;
    let readiness: Readiness = 'noPage';
    for (let frame = 0; frame * FRAME_MS < seconds * 1000; frame++) {
      const page = new GoodPage();
      page.difference = this.photos === photosBefore ? difference : 0;
      change(page, frame);
      this.now += FRAME_MS;
      readiness = this.auto.next(page.corners.length > 0 ? page : undefined, this.now);
      if (readiness === 'ready') {
        this.auto.taken(page.corners);
        this.photos++;
      }
    }
    return readiness;
  }

  withdraw(seconds: number): void {
    this.show(seconds, 0, (page) => {
      page.corners = [];
    });
  }
}

export default function autoCaptureTests(): void {
  describe('AutoCapture', () => {
    it('takesAStillPageOnceAndTheNextInTheSamePlace', 0, () => {
      const hand = new Hand();
      expect(hand.show(0.5, 1)).assertEqual('moving');
      expect(hand.show(10, 1)).assertEqual('taken');
      expect(hand.photos).assertEqual(1);
      hand.show(10, 0.2);
      expect(hand.photos).assertEqual(2);
    });

    it('waitsForAPageThatIsStillSharpLitNearAndWhole', 0, () => {
      const hand = new Hand();
      const advice = [
        hand.show(3, 1, (page, frame) => {
          page.corners = square(0.05 + 0.003 * frame);
        }),
        hand.show(3, 1, (page) => {
          page.sharpness = 0.1;
        }),
        hand.show(3, 1, (page) => {
          page.brightness = 30;
        }),
        hand.show(3, 1, (page) => {
          page.corners = square(0.4, 0.1);
        }),
        hand.show(3, 1, (page) => {
          page.corners = square(0.5);
        }),
      ];
      expect(advice).assertDeepEquals(['moving', 'blurred', 'tooDark', 'tooFar', 'cutOff']);
      expect(hand.photos).assertEqual(0);
    });

    it('takesNoSecondPhotoForAFingerOrAReturnButDoesForAnotherCopyOfAForm', 0, () => {
      const hand = new Hand();
      hand.show(2, 1);
      hand.show(2, 0.01);
      hand.withdraw(1);
      hand.show(2, 0);
      expect(hand.photos).assertEqual(1);
      hand.withdraw(1);
      hand.show(2, 0.01);
      expect(hand.photos).assertEqual(2);
    });

    it('steadiesTheOutlineAndFollowsARealMoveAtOnce', 0, () => {
      const random = new Seeded(1);
      const outline = new Outline();
      let found = square();
      let foundTravel = 0;
      let shownTravel = 0;
      outline.next(found, 0);
      for (let frame = 1; frame <= 100; frame++) {
        const shown = outline.corners;
        const jittered = square(0.2 + 0.006 * (random.next() - 0.5));
        // The detector may begin at any corner, and miss a frame.
        outline.next(
          frame % 10 === 5 ? undefined : jittered.slice(frame % 4).concat(jittered.slice(0, frame % 4)),
          frame * FRAME_MS,
        );
        foundTravel += furthestMove(found, jittered);
        shownTravel += furthestMove(shown, outline.corners);
        found = jittered;
      }
      expect(shownTravel).assertLess(foundTravel / 3);
      outline.next(square(0.3), 101 * FRAME_MS);
      expect(furthestMove(outline.corners, square(0.3))).assertLess(1e-9);
      outline.next(undefined, 130 * FRAME_MS);
      expect(outline.corners.length).assertEqual(0);
    });
  });
}
