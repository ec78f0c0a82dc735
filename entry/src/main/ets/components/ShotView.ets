import { Shot, uriOf } from '../gallery/Shot';
import { ShotPicture } from '../gallery/ShotPicture';
import { PictureView } from './PictureView';

/** One photo or video, for as long as the component lives. */
@ComponentV2
export struct ShotView {
  @Param @Require shot: Shot;
  @Local unplayable: boolean = false;
  private readonly photo: ShotPicture = new ShotPicture();

  aboutToAppear(): void {
    if (this.shot.kind === 'photo') {
      this.photo.load(this.shot);
    }
  }

  aboutToDisappear(): void {
    this.photo.close();
  }

  build() {
    Stack() {
      if (this.photo.failed || this.unplayable) {
        Text($r('app.string.cannot_open')).id('cannot-open').fontSize(15).fontColor($r('app.color.text_dim'))
      } else if (this.shot.kind === 'video') {
        Video({ src: uriOf(this.shot) })
          .id('video')
          .width('100%')
          .height('100%')
          .objectFit(ImageFit.Contain)
          .autoPlay(true)
          .controls(true)
          .onError(() => {
            this.unplayable = true;
          })
      } else if (this.photo.picture === undefined) {
        LoadingProgress().width(48).height(48).color($r('app.color.text'))
      } else {
        Stack() {
          PictureView({ picture: this.photo.picture, fit: ImageFit.Contain })
        }.id('photo')
      }
    }
    .width('100%')
    .height('100%')
  }
}
