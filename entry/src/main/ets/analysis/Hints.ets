export type Hint = 'tooDark' | 'holdStill';

/** Each hint comes at the first level and goes at the second, so that it does not flicker between them. */
const DARK_LUMA = 40;
const LIT_LUMA = 50;
const MOVING = 0.12;
const STILL = 0.06;
/** The weight of a new frame in the running average of motion: one jolt is not yet a shaky hand. */
const SMOOTHING = 0.2;

/** Turns the measures of successive frames into advice. */
export class Hints {
  private hint: Hint | undefined = undefined;
  private shake: number = 0;

  /** `meanLuma` and `motion` are in luma levels, from 0 to 255. */
  next(meanLuma: number, motion: number): Hint | undefined {
    // The same movement changes a dim scene by fewer levels than a bright one.
    this.shake += SMOOTHING * (Math.min(motion / Math.max(meanLuma, DARK_LUMA), 2 * MOVING) - this.shake);
    if (meanLuma < (this.hint === 'tooDark' ? LIT_LUMA : DARK_LUMA)) {
      this.hint = 'tooDark';
    } else {
      this.hint = this.shake > (this.hint === 'holdStill' ? STILL : MOVING) ? 'holdStill' : undefined;
    }
    return this.hint;
  }
}
