import { Alarm } from '../platform/Time';

@ObservedV2
export class SelfTimer {
  /** 0 while it is not counting. */
  @Trace secondsLeft: number = 0;
  private readonly tick: Alarm = new Alarm();

  start(seconds: number, onZero: () => void): void {
    this.secondsLeft = seconds;
    if (seconds === 0) {
      onZero();
    } else {
      this.tick.set(1000, () => this.start(seconds - 1, onZero));
    }
  }

  cancel(): void {
    this.tick.cancel();
    this.secondsLeft = 0;
  }
}
