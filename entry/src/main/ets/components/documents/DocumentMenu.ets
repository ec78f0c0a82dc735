import { ScanDocument } from '../../documents/ScanDocument';
import { CameraApp } from '../../viewmodel/CameraApp';
import { MenuRow } from './MenuRow';

/** What can be done to a whole document. */
@ComponentV2
export struct DocumentMenu {
  @Param @Require app: CameraApp;
  @Param @Require document: ScanDocument;

  private get hasPages(): boolean {
    return this.document.state === 'ready' && this.document.pages.length > 0;
  }

  /** Without a server, the screen that opens leads to setting one up. */
  private upload(): void {
    if (this.app.transfers.account.server !== undefined) {
      this.app.transfers.queue.add(this.document.id);
    }
    this.send();
  }

  private send(): void {
    this.app.documents.sheet = undefined;
    this.app.open('send');
  }

  build() {
    Column() {
      MenuRow({
        name: 'rename',
        icon: $r('app.media.ic_rename'),
        label: $r('app.string.rename'),
        usable: this.document.state === 'ready',
        onPress: () => this.app.documents.show('rename'),
      })
      MenuRow({
        name: 'filter-all',
        icon: $r('app.media.ic_filter'),
        label: $r('app.string.filter_all'),
        usable: this.hasPages,
        onPress: () => this.app.documents.show('filter'),
      })
      MenuRow({
        name: 'upload-document',
        icon: $r('app.media.ic_upload'),
        label: $r('app.string.upload'),
        detail: this.app.transfers.account.server?.origin,
        usable: this.hasPages,
        onPress: () => this.upload(),
      })
      MenuRow({
        name: 'send-document',
        icon: $r('app.media.ic_device'),
        label: $r('app.string.send_document'),
        usable: this.hasPages,
        onPress: () => this.send(),
      })
      MenuRow({
        name: 'protect',
        icon: $r('app.media.ic_lock'),
        label: $r('app.string.dlp_protect_scan'),
        usable: this.hasPages,
        onPress: () => this.app.protection.show(this.app.documents.handOver(this.document)),
      })
      MenuRow({
        name: 'delete-document',
        icon: $r('app.media.ic_bin'),
        label: $r('app.string.delete_document'),
        onPress: () => this.app.documents.deleteDocument(),
      })
    }.width('100%')
  }
}
