import { DocumentSheets } from '../components/documents/DocumentSheets';
import { UndoBar } from '../components/documents/UndoBar';
import { ScanDocument } from '../documents/ScanDocument';
import { CameraApp } from '../viewmodel/CameraApp';
import { ScreenName } from '../viewmodel/Route';
import { Deletion } from '../viewmodel/Undo';
import { CornerScreen } from './CornerScreen';
import { DocumentScreen } from './DocumentScreen';
import { LibraryScreen } from './LibraryScreen';
import { PageScreen } from './PageScreen';

/** The library and the screens under it. Each stays, hidden, below the next, and so keeps its place in its list. */
@ComponentV2
export struct DocumentScreens {
  @Param @Require app: CameraApp;

  private get document(): ScanDocument {
    return this.app.documents.current as ScanDocument;
  }

  private get safeArea(): Padding {
    const insets = this.app.device.screen.insets;
    return { top: insets.top, bottom: insets.bottom, left: insets.left, right: insets.right };
  }

  private shown(screen: ScreenName): Visibility {
    return this.app.route.top === screen ? Visibility.Visible : Visibility.Hidden;
  }

  build() {
    Stack() {
      Stack({ alignContent: Alignment.Bottom }) {
        Stack() {
          LibraryScreen({ app: this.app })
        }.visibility(this.shown('library'))
        if (this.app.route.includes('document') && this.app.documents.current !== undefined) {
          this.documentScreens()
        }
        if (this.app.documents.undo.offered !== undefined) {
          Stack() {
            UndoBar({
              deletion: this.app.documents.undo.offered as Deletion,
              onUndo: () => this.app.documents.undoDeletion(),
            })
          }
          .padding({ left: 16, right: 16 })
          .margin({ bottom: this.app.route.top === 'page' ? 136 : 80 })
        }
      }
      .width('100%')
      .height('100%')
      .padding(this.safeArea)
      .accessibilityLevel(this.app.jobs.covering || this.app.jobs.started ? 'no-hide-descendants' : 'auto')

      if (this.app.jobs.covering) {
        DocumentSheets({ app: this.app })
      } else if (this.app.jobs.started) {
        // A picker or another app takes a moment to open, in which the job's document must not be deleted.
        Stack().width('100%').height('100%').hitTestBehavior(HitTestMode.Block)
      }
    }
    .width('100%')
    .height('100%')
    .backgroundColor($r('app.color.background'))
  }

  @Builder
  documentScreens() {
    Stack() {
      DocumentScreen({ app: this.app, document: this.document })
    }.visibility(this.shown('document'))
    if (this.app.route.top === 'page') {
      PageScreen({ app: this.app, document: this.document })
    } else if (this.app.route.top === 'corners') {
      CornerScreen({ app: this.app, document: this.document })
    }
  }
}
