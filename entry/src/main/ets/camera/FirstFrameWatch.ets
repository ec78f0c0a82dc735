import { Alarm } from '../platform/Time';

/** Below the time after which a session counts as healthy, so that the retries for a dark camera run out. */
const LIMIT_MS = 4000;

/**
 * Notices a session that has started and shows nothing. The only sign of frames is the driver's `frameStart`,
 * so a camera that has never sent one is restarted once and then trusted.
 */
export class FirstFrameWatch {
  private readonly limit: Alarm = new Alarm();
  private readonly announcing: Set<string> = new Set();
  private readonly restarted: Set<string> = new Set();
  private seen: boolean = false;

  /** For each new session. */
  reset(): void {
    this.seen = false;
    this.limit.cancel();
  }

  frameCame(cameraId: string): void {
    this.seen = true;
    this.announcing.add(cameraId);
    this.limit.cancel();
  }

  expectFrame(cameraId: string, onDark: () => void): void {
    const trusted = this.restarted.has(cameraId) && !this.announcing.has(cameraId);
    if (!this.seen && !trusted && !this.limit.pending) {
      this.limit.set(LIMIT_MS, () => {
        this.restarted.add(cameraId);
        onDark();
      });
    }
  }
}
