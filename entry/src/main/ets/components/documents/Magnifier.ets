import { Extent, Point } from '../../platform/Geometry';
import { Picture } from '../../platform/Picture';
import { PictureView } from '../PictureView';
import { OutlineShape } from './OutlineShape';

export const LENS = 128;
const POWER = 3;

/** The photo around one corner, enlarged, for the finger hides the corner itself. */
@ComponentV2
export struct Magnifier {
  @Param photo: Picture | undefined = undefined;
  /** The photo's size on screen. */
  @Param @Require shown: Extent;
  @Param corners: Point[] = [];
  @Param @Require centre: Point;

  private get enlarged(): Extent {
    return { width: this.shown.width * POWER, height: this.shown.height * POWER };
  }

  build() {
    Stack() {
      Stack() {
        PictureView({ picture: this.photo, fit: ImageFit.Fill })
        OutlineShape({ corners: this.corners, extent: this.enlarged, tint: 0, line: 1.5 })
      }
      .width(this.enlarged.width)
      .height(this.enlarged.height)
      .position({
        x: LENS / 2 - this.centre.x * this.enlarged.width,
        y: LENS / 2 - this.centre.y * this.enlarged.height,
      })
      Row()
        .width(LENS)
        .height(LENS)
        .border({ width: 3, radius: LENS / 2, color: $r('app.color.text') })
    }
    .id('magnifier')
    .width(LENS)
    .height(LENS)
    .borderRadius(LENS / 2)
    .clip(true)
    .backgroundColor($r('app.color.background'))
    .hitTestBehavior(HitTestMode.None)
  }
}
