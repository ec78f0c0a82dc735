import { fileUri } from '@kit.CoreFileKit';
import { Page } from '../../documents/DocumentRecord';
import { ScanDocument } from '../../documents/ScanDocument';
import { Extent, turned } from '../../platform/Geometry';

/** A page as it is turned, fitted into `room`. While it is being cleaned, it shows how it last looked. */
@ComponentV2
export struct PagePicture {
  @Param @Require document: ScanDocument;
  @Param page: Page | undefined = undefined;
  @Param @Require room: Extent;
  @Param full: boolean = false;
  @Param fit: ImageFit = ImageFit.Contain;
  /** Whether a page that is behind its edits is being worked on. */
  @Param busy: boolean = true;

  private get uri(): string {
    const folder = this.document.folder;
    const id = this.page?.id ?? 0;
    const revision = this.page?.cleaned ?? 0;
    return fileUri.getUriFromPath(this.full ? folder.imageOf(id, revision) : folder.thumbnailOf(id, revision));
  }

  private get failed(): boolean {
    return this.document.failedPages.includes(this.page?.id ?? 0);
  }

  build() {
    Stack() {
      if ((this.page?.cleaned ?? 0) > 0) {
        Image(this.uri)
          .width(turned(this.room, this.page?.turn ?? 0).width)
          .height(turned(this.room, this.page?.turn ?? 0).height)
          .objectFit(this.fit)
          .interpolation(ImageInterpolation.Medium)
          .draggable(false)
          .rotate({ angle: this.page?.turn ?? 0 })
      } else if (!this.busy) {
        Image($r('app.media.ic_document')).width(24).height(24).opacity(0.5).draggable(false)
      }
      if (this.busy && this.page?.cleaned !== this.page?.revision) {
        Stack() {
          if (this.failed) {
            Image($r('app.media.ic_warning')).width(24).height(24).draggable(false)
          } else {
            LoadingProgress().width(32).height(32).color($r('app.color.text'))
          }
        }
        .id(this.failed ? 'page-failed' : 'page-busy')
        .width(44)
        .height(44)
        .borderRadius(22)
        .backgroundColor($r('app.color.scrim'))
      }
    }
    .width(this.room.width)
    .height(this.room.height)
  }
}
