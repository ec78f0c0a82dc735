import { ScanDocument } from '../../documents/ScanDocument';
import { stampOf } from '../../documents/Stamp';
import { UploadQueue } from '../../upload/UploadQueue';
import { UploadStatus } from '../UploadStatus';
import { PagePicture } from './PagePicture';
import { obstacleOf, pageCount, titleOf } from './Texts';

/** A document in the library. It is read from the disk only now that it is about to be seen. */
@ComponentV2
export struct DocumentRow {
  @Param @Require document: ScanDocument;
  @Param @Require uploads: UploadQueue;
  @Event onOpen: () => void = () => {};

  aboutToAppear(): void {
    this.document.load();
  }

  build() {
    Row({ space: 14 }) {
      Stack() {
        PagePicture({
          document: this.document,
          page: this.document.state === 'ready' ? this.document.pages[0] : undefined,
          room: { width: 56, height: 72 },
          fit: ImageFit.Cover,
          busy: false,
        })
      }
      .borderRadius(8)
      .clip(true)
      .backgroundColor($r('app.color.raised'))
      Column({ space: 4 }) {
        Text(titleOf(this.document))
          .fontSize(16)
          .fontWeight(FontWeight.Medium)
          .fontColor($r('app.color.text'))
          .maxLines(1)
          .textOverflow({ overflow: TextOverflow.Ellipsis })
        this.details()
        UploadStatus({ queue: this.uploads, document: this.document })
      }
      .layoutWeight(1)
      .alignItems(HorizontalAlign.Start)
    }
    .id(`document-${this.document.id}`)
    .width('100%')
    .height(96)
    .padding(12)
    .borderRadius(20)
    .backgroundColor($r('app.color.card'))
    .accessibilityGroup(true)
    .onClick(() => this.onOpen())
  }

  @Builder
  details() {
    Row({ space: 10 }) {
      if (this.document.state === 'ready') {
        Text(pageCount(this.document.pages.length)).fontSize(13).fontColor($r('app.color.text_dim'))
        if (this.document.record.created > 0) {
          Text(stampOf(this.document.record.created)).fontSize(13).fontColor($r('app.color.text_dim'))
        }
      } else {
        Text(obstacleOf(this.document) ?? '')
          .layoutWeight(1)
          .fontSize(13)
          .fontColor($r('app.color.text_dim'))
          .maxLines(2)
      }
    }
  }
}
