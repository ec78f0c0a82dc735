import { Picture } from '../platform/Picture';
import { Alarm } from '../platform/Time';

export const COVER_STEP_MS = 200;
/** A cover has to be drawn once as it is, before it can be animated from there. */
const FIRST_DRAW_MS = 32;
/** With no frame by then, the user sees what is really there. */
const COVER_LIMIT_MS = 2500;

export type CoverKind = 'blur' | 'flip';

/** `leaving` blurs, or is the first half of a flip; `turning` is the second half. */
export type CoverPhase = 'placed' | 'leaving' | 'turning' | 'fading';

/** Hides the viewfinder behind its last frame while one session gives way to the next. */
@ObservedV2
export class Transition {
  /** Undefined while nothing is covered. */
  @Trace phase: CoverPhase | undefined = undefined;
  @Trace kind: CoverKind = 'blur';
  /** Undefined where the snapshot failed; the cover is then plain. */
  @Trace picture: Picture | undefined = undefined;
  /** While a snapshot is being taken, the old stream has to keep running. */
  snapping: boolean = false;
  private played: boolean = false;
  private streaming: boolean = false;
  private readonly step: Alarm = new Alarm();
  private readonly limit: Alarm = new Alarm();

  /** `change` must apply whatever is wanted when it runs: taps that come during the snapshot share one call. */
  async cover(kind: CoverKind, snapshot: () => Promise<Picture | undefined>, change: () => void): Promise<void> {
    if (this.snapping) {
      return;
    }
    if (this.phase === undefined || this.phase === 'fading') {
      this.snapping = true;
      const picture = await snapshot();
      this.snapping = false;
      this.place(kind, picture);
    }
    this.streaming = false;
    this.limit.set(COVER_LIMIT_MS, () => this.lift());
    change();
  }

  /** The new stream shows, or none will. The cover lifts once it has played. */
  lift(): void {
    this.streaming = true;
    if (this.played && this.phase !== undefined && this.phase !== 'fading') {
      this.phase = 'fading';
      this.step.set(COVER_STEP_MS, () => this.remove());
    }
  }

  remove(): void {
    this.step.cancel();
    this.limit.cancel();
    this.picture?.release();
    this.picture = undefined;
    this.phase = undefined;
  }

  private place(kind: CoverKind, picture: Picture | undefined): void {
    this.remove();
    this.kind = kind;
    this.picture = picture;
    this.phase = 'placed';
    this.played = false;
    this.step.set(FIRST_DRAW_MS, () => this.play(kind === 'flip' ? ['leaving', 'turning'] : ['leaving']));
  }

  private play(phases: CoverPhase[]): void {
    if (phases.length > 0) {
      this.phase = phases[0];
      this.step.set(COVER_STEP_MS, () => this.play(phases.slice(1)));
      return;
    }
    this.played = true;
    if (this.streaming) {
      this.lift();
    }
  }
}
