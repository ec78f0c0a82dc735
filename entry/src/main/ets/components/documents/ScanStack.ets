import { ScanDocument } from '../../documents/ScanDocument';
import { TURNING } from '../Theme';
import { THUMBNAIL } from '../Thumbnail';
import { PagePicture } from './PagePicture';

/** The newest page of the scan under way, and how many there are. */
@ComponentV2
export struct ScanStack {
  @Param @Require document: ScanDocument;
  @Param turn: number = 0;
  @Event onPress: () => void = () => {};

  build() {
    Stack({ alignContent: Alignment.BottomEnd }) {
      PagePicture({
        document: this.document,
        page: this.document.pages[this.document.pages.length - 1],
        room: { width: THUMBNAIL, height: THUMBNAIL },
        fit: ImageFit.Cover,
      })
      Text(String(this.document.pages.length))
        .id('scan-count')
        .fontSize(13)
        .fontWeight(FontWeight.Bold)
        .fontColor($r('app.color.on_accent'))
        .padding({ left: 8, right: 9, top: 3, bottom: 3 })
        .borderRadius({ topLeft: 12 })
        .backgroundColor($r('app.color.accent'))
    }
    .id('scanned')
    .borderRadius(16)
    .clip(true)
    .backgroundColor($r('app.color.raised'))
    .accessibilityGroup(true)
    .accessibilityText($r('app.string.review_pages', this.document.pages.length))
    .onClick(() => this.onPress())
    .rotate({ angle: this.turn })
    .animation(TURNING)
  }
}
