import { ScanDocument } from '../../documents/ScanDocument';
import { CameraApp } from '../../viewmodel/CameraApp';
import { MenuRow } from './MenuRow';

/** Where pages can come from. Without a document, they make a new one. */
@ComponentV2
export struct AddPagesMenu {
  @Param @Require app: CameraApp;
  @Param document: ScanDocument | undefined = undefined;

  build() {
    Column() {
      if (this.document !== undefined) {
        MenuRow({
          name: 'from-camera',
          icon: $r('app.media.ic_scan'),
          label: $r('app.string.from_camera'),
          onPress: () => this.app.scanInto(this.document, undefined),
        })
      }
      MenuRow({
        name: 'from-photos',
        icon: $r('app.media.ic_gallery'),
        label: $r('app.string.from_photos'),
        onPress: () => this.app.jobs.import('photos', this.document),
      })
      MenuRow({
        name: 'from-files',
        icon: $r('app.media.ic_folder'),
        label: $r('app.string.from_files'),
        onPress: () => this.app.jobs.import('files', this.document),
      })
    }.width('100%')
  }
}
