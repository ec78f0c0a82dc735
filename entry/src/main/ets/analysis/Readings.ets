import { FrameAnalysis } from 'libentry.so';
import { Hint, Hints } from './Hints';

/** The eye follows a histogram no faster than this, and each change costs a layout. */
const HISTOGRAM_EVERY_MS = 100;

/** What the second stream tells the user. */
@ObservedV2
export class Readings {
  /** Empty while there is no second stream. */
  @Trace histogram: number[] = [];
  @Trace hint: Hint | undefined = undefined;
  private hints: Hints = new Hints();
  private histogramAt: number = 0;

  take(analysis: FrameAnalysis | undefined): void {
    if (analysis === undefined) {
      this.histogram = [];
      this.hint = undefined;
      this.hints = new Hints();
      return;
    }
    this.hint = this.hints.next(analysis.meanLuma, analysis.motion);
    if (this.histogram.length === 0 || Math.abs(Date.now() - this.histogramAt) >= HISTOGRAM_EVERY_MS) {
      this.histogramAt = Date.now();
      this.histogram = analysis.histogram;
    }
  }
}
