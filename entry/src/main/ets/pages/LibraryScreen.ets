import { DocumentList } from '../components/documents/DocumentList';
import { EmptyNote } from '../components/documents/EmptyNote';
import { TextField } from '../components/documents/TextField';
import { IconButton } from '../components/IconButton';
import { InboxRemark } from '../components/InboxRemark';
import { TextButton } from '../components/TextButton';
import { TitleBar } from '../components/TitleBar';
import { ScanDocument } from '../documents/ScanDocument';
import { CameraApp } from '../viewmodel/CameraApp';

const LEAST_LANE = 360;

/** All documents, newest first. It needs no camera. */
@ComponentV2
export struct LibraryScreen {
  @Param @Require app: CameraApp;

  build() {
    Column() {
      Row() {
        Stack() {
          TitleBar({ title: $r('app.string.library'), onBack: () => this.app.back() })
        }.layoutWeight(1)
        IconButton({
          name: 'protected',
          icon: $r('app.media.ic_lock'),
          label: $r('app.string.dlp_title'),
          onPress: () => this.app.protection.show(),
        })
      }
      .width('100%')
      .padding({ right: 4 })
      if (this.app.documents.library.ids.length > 0) {
        Stack() {
          TextField({
            name: 'search',
            label: $r('app.string.search_titles'),
            text: this.app.documents.search.query,
            onType: (text: string) => this.app.documents.search.find(text),
          })
        }
        .width('100%')
        .padding({ left: 16, right: 16, bottom: 12 })
      }
      Stack() {
        InboxRemark({ problem: this.app.transfers.inbox.problem })
      }
      .width('100%')
      .padding({ left: 16, right: 16 })
      Stack() {
        this.list()
      }
      .width('100%')
      .layoutWeight(1)
      Row({ space: 12 }) {
        TextButton({
          name: 'import',
          label: $r('app.string.import_images'),
          onPress: () => this.app.documents.show('import'),
        })
        TextButton({
          name: 'new-scan',
          label: $r('app.string.new_scan'),
          prominent: true,
          onPress: () => this.app.scanInto(undefined, undefined),
        })
      }
      .padding({ top: 12, bottom: 12 })
    }
    .id('library-screen')
    .width('100%')
    .height('100%')
  }

  @Builder
  list() {
    if (this.app.documents.search.ids.length > 0) {
      DocumentList({
        library: this.app.documents.library,
        uploads: this.app.transfers.queue,
        ids: this.app.documents.search.ids,
        lanes: Math.max(1, Math.floor(this.app.device.screen.extent.width / LEAST_LANE)),
        onOpen: (document: ScanDocument) => this.app.documents.open(document),
      })
    } else if (this.app.documents.library.ids.length > 0) {
      EmptyNote({ name: 'no-matches', text: $r('app.string.no_matches') })
    } else if (this.app.documents.library.opened) {
      EmptyNote({ name: 'no-documents', text: $r('app.string.no_documents') })
    }
  }
}
