import { CameraApp } from '../viewmodel/CameraApp';
import { LinkRow } from './LinkRow';
import { SectionCard } from './SectionCard';

/** The card in the settings that leads to the other devices and to the server. */
@ComponentV2
export struct SharingLinks {
  @Param @Require app: CameraApp;

  build() {
    SectionCard({ title: $r('app.string.section_sharing') }) {
      LinkRow({
        name: 'nearby',
        title: $r('app.string.nearby_devices'),
        detail: $r('app.string.nearby_summary'),
        onPress: () => this.app.open('nearby'),
      })
      LinkRow({
        name: 'server',
        title: $r('app.string.upload_title'),
        detail: this.app.transfers.account.server?.origin ?? $r('app.string.upload_summary'),
        onPress: () => this.app.open('server'),
      })
    }
  }
}
