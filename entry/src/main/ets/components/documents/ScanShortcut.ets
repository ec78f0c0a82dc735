import { ScanDocument } from '../../documents/ScanDocument';
import { CameraApp } from '../../viewmodel/CameraApp';
import { IconButton } from '../IconButton';
import { THUMBNAIL } from '../Thumbnail';
import { ScanStack } from './ScanStack';

/** Beside the shutter in Scan mode: the way to the scan under way, or else to the library. */
@ComponentV2
export struct ScanShortcut {
  @Param @Require app: CameraApp;

  build() {
    Stack() {
      if (this.app.scanning.document !== undefined) {
        ScanStack({
          document: this.app.scanning.document as ScanDocument,
          turn: this.app.device.iconTurn,
          onPress: () => this.app.scanning.finish(),
        })
      } else {
        IconButton({
          name: 'library',
          icon: $r('app.media.ic_folder'),
          label: $r('app.string.library'),
          fill: $r('app.color.raised'),
          side: THUMBNAIL,
          turn: this.app.device.iconTurn,
          onPress: () => this.app.documents.openLibrary(),
        })
      }
    }
  }
}
