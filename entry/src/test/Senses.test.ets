import { describe, expect, it } from '@ohos/hypium';
import { Hints } from '../main/ets/analysis/Hints';
import { nearestQuarterTurn, rollFromGravity } from '../main/ets/platform/Tilt';

function after(hints: Hints, frames: number, meanLuma: number, motion: number): string {
  let hint = '';
  for (let frame = 0; frame < frames; frame++) {
    hint = hints.next(meanLuma, motion) ?? 'none';
  }
  return hint;
}

export default function sensesTests(): void {
  describe('Senses', () => {
    it('saysTooDarkWithoutFlickeringAtTheEdge', 0, () => {
      const hints = new Hints();
      expect([45, 30, 45, 60].map((luma) => after(hints, 1, luma, 0))).assertDeepEquals([
        'none',
        'tooDark',
        'tooDark',
        'none',
      ]);
    });

    it('saysHoldStillForLastingMotionAndNotForOneJolt', 0, () => {
      const hints = new Hints();
      expect(after(hints, 1, 120, 200)).assertEqual('none');
      expect(after(hints, 15, 120, 30)).assertEqual('holdStill');
      expect(after(hints, 30, 120, 1)).assertEqual('none');
    });

    it('readsTheRollFromGravityUnlessLyingFlat', 0, () => {
      expect([rollFromGravity(0, 9.8, 0), rollFromGravity(-9.8, 0, 0), rollFromGravity(9.8, 0, 1)]).assertDeepEquals([
        0, 90, 270,
      ]);
      expect(rollFromGravity(0.5, 1, 9.7)).assertUndefined();
    });

    it('keepsTheTurnOnTheDiagonal', 0, () => {
      expect([
        nearestQuarterTurn(50, 0),
        nearestQuarterTurn(60, 0),
        nearestQuarterTurn(40, 90),
        nearestQuarterTurn(350, 270),
      ]).assertDeepEquals([0, 90, 90, 0]);
    });
  });
}
