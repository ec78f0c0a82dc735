import { Alarm } from '../platform/Time';
import { CameraProblem } from './CameraState';

/** The pause before each further try. When they are used up, the user decides. */
const PAUSES_MS: number[] = [200, 800];
/** A camera is free for a moment while it passes from one app to another. */
const HANDOVER_MS = 500;

/** Decides when a camera that failed may be tried again. */
export class Retries {
  /** Set once no further try is planned. */
  problem: CameraProblem | undefined = undefined;
  private failures: number = 0;
  private readonly pause: Alarm = new Alarm();
  private readonly onReady: () => void;

  constructor(onReady: () => void) {
    this.onReady = onReady;
  }

  get pausing(): boolean {
    return this.pause.pending;
  }

  /** `problem` is what the user is told if the tries run out. */
  failed(problem: CameraProblem): void {
    if (this.failures < PAUSES_MS.length) {
      this.pause.set(PAUSES_MS[this.failures++], this.onReady);
    } else {
      this.problem = problem;
    }
  }

  /** Trying again would snatch the camera back from the app that the user has just turned to. */
  taken(): void {
    this.pause.cancel();
    this.problem = 'inUse';
  }

  availabilityChanged(available: boolean): void {
    if (this.problem !== 'inUse') {
      return;
    }
    this.pause.cancel();
    if (available) {
      this.pause.set(HANDOVER_MS, () => {
        this.reset();
        this.onReady();
      });
    }
  }

  reset(): void {
    this.failures = 0;
    this.problem = undefined;
    this.pause.cancel();
  }
}
