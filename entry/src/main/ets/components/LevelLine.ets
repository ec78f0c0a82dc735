import { degreesBetween } from '../platform/Geometry';

const LEVEL_WITHIN_DEGREES = 1;

/** A line that stays on the horizon, and lights up when the device is square to it. */
@ComponentV2
export struct LevelLine {
  /** How the device is held, in degrees clockwise. */
  @Param @Require roll: number;
  @Param @Require displayRotation: number;

  private get isLevel(): boolean {
    return Math.abs(degreesBetween(Math.round(this.roll / 90) * 90, this.roll)) <= LEVEL_WITHIN_DEGREES;
  }

  build() {
    Row()
      .id('level')
      .width(160)
      .height(2)
      .borderRadius(1)
      .backgroundColor(this.isLevel ? $r('app.color.accent') : $r('app.color.text'))
      .rotate({ angle: this.displayRotation - this.roll })
  }
}
