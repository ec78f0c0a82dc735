import { ActionButton } from '../components/documents/ActionButton';
import { CornerCanvas } from '../components/documents/CornerCanvas';
import { EmptyNote } from '../components/documents/EmptyNote';
import { TextButton } from '../components/TextButton';
import { TitleBar } from '../components/TitleBar';
import { isWholePhoto, wholePhoto } from '../documents/Corners';
import { ScanDocument } from '../documents/ScanDocument';
import { Extent } from '../platform/Geometry';
import { CameraApp } from '../viewmodel/CameraApp';
import { CornerEditing } from '../viewmodel/CornerEditing';

/** Where the page lies in its photo. Back leaves it as it was. */
@ComponentV2
export struct CornerScreen {
  @Param @Require app: CameraApp;
  @Param @Require document: ScanDocument;
  @Local room: Extent = { width: 0, height: 0 };
  private readonly editing: CornerEditing = new CornerEditing();

  aboutToAppear(): void {
    this.editing.open(this.document, this.app.documents.pageId);
  }

  aboutToDisappear(): void {
    this.editing.close();
  }

  private async findPage(): Promise<void> {
    await this.editing.find(this.document, this.app.documents.pageId, this.app.documents.cleaner);
    if (isWholePhoto(this.editing.corners)) {
      this.app.device.notices.tell('noPageFound');
    }
  }

  private accept(): void {
    this.app.documents.setCorners(this.editing.corners);
    this.app.back();
  }

  build() {
    Column() {
      TitleBar({ title: $r('app.string.drag_corners'), onBack: () => this.app.back() })
      Stack() {
        if (this.editing.failed) {
          EmptyNote({ name: 'photo-unreadable', text: $r('app.string.page_failed') })
        } else if (this.editing.photo !== undefined && this.room.width > 0) {
          CornerCanvas({ editing: this.editing, room: this.room })
        } else {
          LoadingProgress().width(40).height(40).color($r('app.color.text'))
        }
      }
      .width('100%')
      .layoutWeight(1)
      .onSizeChange((_before: SizeOptions, now: SizeOptions) => {
        this.room = { width: Number(now.width), height: Number(now.height) };
      })
      Row({ space: 8 }) {
        ActionButton({
          name: 'whole-photo',
          icon: $r('app.media.ic_whole'),
          label: $r('app.string.whole_photo'),
          onPress: () => this.editing.place(wholePhoto()),
        })
        ActionButton({
          name: 'find-page',
          icon: $r('app.media.ic_scan'),
          label: $r('app.string.find_page'),
          onPress: () => this.findPage(),
        })
        TextButton({ name: 'accept', label: $r('app.string.scan_done'), prominent: true, onPress: () => this.accept() })
      }
      .width('100%')
      .constraintSize({ maxWidth: 480 })
      .padding({ left: 16, right: 24, top: 4, bottom: 4 })
      .enabled(this.editing.photo !== undefined)
    }
    .id('corner-screen')
    .width('100%')
    .height('100%')
  }
}
