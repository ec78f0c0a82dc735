import { Picture } from '../platform/Picture';

/** Holds one picture for as long as it is on screen. */
@ComponentV2
struct HeldPicture {
  @Param @Require picture: Picture;
  @Param @Require fit: ImageFit;

  aboutToAppear(): void {
    this.picture.retain();
  }

  aboutToDisappear(): void {
    this.picture.release();
  }

  build() {
    Image(this.picture.pixels).width('100%').height('100%').objectFit(this.fit).draggable(false)
  }
}

/** Fills its parent with a picture, or with nothing. Each new picture gets a holder of its own. */
@ComponentV2
export struct PictureView {
  @Param picture: Picture | undefined = undefined;
  @Param fit: ImageFit = ImageFit.Cover;

  build() {
    Stack() {
      ForEach(
        this.picture === undefined ? [] : [this.picture],
        (picture: Picture) => {
          HeldPicture({ picture: picture, fit: this.fit })
        },
        (picture: Picture) => picture.id,
      )
    }
    .width('100%')
    .height('100%')
  }
}
