import { COVER_STEP_MS, Transition } from '../viewmodel/Transition';
import { PictureView } from './PictureView';

const BLUR = 48;
const SHRUNK = 0.75;

/** Plays the phases of a `Transition` on the snapshot. */
@ComponentV2
export struct TransitionCover {
  @Param @Require cover: Transition;

  private get flipAngle(): number {
    if (this.cover.kind === 'blur' || this.cover.phase === 'placed') {
      return 0;
    }
    return this.cover.phase === 'leaving' ? 90 : 180;
  }

  private get shrink(): number {
    return this.flipAngle === 90 ? SHRUNK : 1;
  }

  build() {
    Stack() {
      Stack() {
        // Past 90° the back of the card shows. Mirroring it while it is edge-on keeps the picture the right way round.
        Stack() {
          PictureView({ picture: this.cover.picture })
        }
        .scale({ x: this.flipAngle === 180 ? -1 : 1, y: 1 })
      }
      .id('cover-picture')
      .width('100%')
      .height('100%')
      .blur(this.cover.phase === 'placed' ? 0 : BLUR)
      .scale({ x: this.shrink, y: this.shrink })
      .rotate({ x: 0, y: 1, z: 0, angle: this.flipAngle })
      .animation({ duration: COVER_STEP_MS, curve: this.flipAngle === 90 ? Curve.EaseIn : Curve.EaseOut })
    }
    .id('cover')
    .width('100%')
    .height('100%')
    .backgroundColor(Color.Black)
    .opacity(this.cover.phase === 'fading' ? 0 : 1)
    .animation({ duration: this.cover.phase === 'fading' ? COVER_STEP_MS : 0, curve: Curve.EaseOut })
  }
}
