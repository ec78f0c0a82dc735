import { FrameAnalysis } from 'libentry.so';
import { Hint, Hints } from './Hints';

/** What the second stream tells the user. */
@ObservedV2
export class Readings {
  /** False while there is no second stream. */
  @Trace flowing: boolean = false;
  @Trace hint: Hint | undefined = undefined;
  private hints: Hints = new Hints();

  take(analysis: FrameAnalysis | undefined): void {
    this.flowing = analysis !== undefined;
    if (analysis === undefined) {
      this.hint = undefined;
      this.hints = new Hints();
    } else {
      this.hint = this.hints.next(analysis.meanLuma, analysis.motion);
    }
  }
}
