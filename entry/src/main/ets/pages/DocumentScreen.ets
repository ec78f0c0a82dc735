import { EmptyNote } from '../components/documents/EmptyNote';
import { PageGrid } from '../components/documents/PageGrid';
import { obstacleOf, titleOf } from '../components/documents/Texts';
import { IconButton } from '../components/IconButton';
import { TextButton } from '../components/TextButton';
import { TitleBar } from '../components/TitleBar';
import { UploadStatus } from '../components/UploadStatus';
import { ScanDocument } from '../documents/ScanDocument';
import { CameraApp } from '../viewmodel/CameraApp';

/** A document's pages. */
@ComponentV2
export struct DocumentScreen {
  @Param @Require app: CameraApp;
  @Param @Require document: ScanDocument;

  private get across(): number {
    const screen = this.app.device.screen;
    return screen.extent.width - screen.insets.left - screen.insets.right;
  }

  build() {
    Column() {
      Row() {
        Stack() {
          TitleBar({ title: titleOf(this.document), onBack: () => this.app.back() })
        }.layoutWeight(1)
        IconButton({
          name: 'more',
          icon: $r('app.media.ic_more'),
          label: $r('app.string.more_actions'),
          onPress: () => this.app.documents.show('menu'),
        })
      }
      .width('100%')
      .padding({ right: 4 })

      if (this.app.transfers.queue.list.of(this.document.id) !== undefined) {
        Row() {
          UploadStatus({ queue: this.app.transfers.queue, document: this.document, detailed: true })
        }
        .width('100%')
        .padding({ left: 16, right: 16, bottom: 12 })
      }
      Stack() {
        this.pages()
      }
      .width('100%')
      .layoutWeight(1)

      if (this.document.state === 'ready') {
        this.actions()
      }
    }
    .id('document-screen')
    .width('100%')
    .height('100%')
  }

  @Builder
  pages() {
    if (this.document.state !== 'ready') {
      EmptyNote({ name: 'document-obstacle', text: obstacleOf(this.document) ?? '' })
    } else if (this.document.pages.length === 0) {
      EmptyNote({ name: 'no-pages', text: $r('app.string.no_pages') })
    } else {
      PageGrid({
        document: this.document,
        pages: this.document.pages,
        across: this.across,
        onOpen: (id: number) => this.app.documents.openPage(id),
      })
    }
  }

  @Builder
  actions() {
    Row({ space: 12 }) {
      TextButton({
        name: 'add-pages',
        label: $r('app.string.add_pages'),
        onPress: () => this.app.documents.show('add'),
      })
      if (this.document.pages.length > 0) {
        TextButton({
          name: 'export',
          label: $r('app.string.export_pdf'),
          prominent: true,
          onPress: () => this.app.documents.show('export'),
        })
      }
    }
    .padding({ top: 12, bottom: 12 })
  }
}
