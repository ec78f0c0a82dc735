import { Newest } from '../gallery/Newest';
import { PictureView } from './PictureView';
import { TURNING } from './Theme';

export const THUMBNAIL = 56;
@ComponentV2
export struct Thumbnail {
  @Param @Require newest: Newest;
  @Param canOpen: boolean = false;
  @Param turn: number = 0;
  @Event onPress: () => void = () => {};

  build() {
    Stack() {
      PictureView({ picture: this.newest.picture })
      if (this.newest.shot?.kind === 'video' || this.newest.picture === undefined) {
        Image(this.newest.shot?.kind === 'video' ? $r('app.media.ic_play') : $r('app.media.ic_gallery'))
          .width(24)
          .height(24)
          .opacity(this.canOpen ? 1 : 0.4)
          .draggable(false)
      }
    }
    .id('thumbnail')
    .width(THUMBNAIL)
    .height(THUMBNAIL)
    .borderRadius(16)
    .clip(true)
    .backgroundColor($r('app.color.raised'))
    .enabled(this.canOpen)
    .accessibilityGroup(true)
    .accessibilityText($r('app.string.open_newest'))
    .onClick(() => this.onPress())
    .rotate({ angle: this.turn })
    .animation(TURNING)
  }
}
