import { Action, ButtonBar } from '../components/ButtonBar';
import { FormPage } from '../components/FormPage';
import { Remark } from '../components/Remark';
import { SectionCard } from '../components/SectionCard';
import { UploadStatus } from '../components/UploadStatus';
import { ScanDocument } from '../documents/ScanDocument';
import { OFFER_DAYS } from '../nearby/Outbox';
import { Offer } from '../nearby/ParcelLog';
import { editionOf, Upload } from '../upload/UploadList';
import { CameraApp } from '../viewmodel/CameraApp';
import { Transfers } from '../viewmodel/Transfers';

function action(name: string, label: Resource, run: () => void, prominent: boolean = false): Action {
  return { name, label, prominent, run };
}

/** The two ways in which a document leaves the device: to the user's server, and to the paired devices. */
@ComponentV2
export struct SendScreen {
  @Param @Require app: CameraApp;
  private readonly document: ScanDocument = this.app.documents.current as ScanDocument;

  private get transfers(): Transfers {
    return this.app.transfers;
  }

  private get upload(): Upload | undefined {
    return this.transfers.queue.list.of(this.document.id);
  }

  private get offer(): Offer | undefined {
    return this.transfers.outbox.offerOf(this.document.id);
  }

  private get peerNames(): string {
    return this.transfers.nearby.neighbourhood.paired.map((peer) => peer.name).join(', ');
  }

  private get uploadActions(): Action[] {
    const queue = this.transfers.queue;
    const openServer = (): void => this.app.open('server');
    if (this.transfers.account.server === undefined) {
      return [action('server', $r('app.string.server_set_up'), openServer, true)];
    }
    const server = action('server', $r('app.string.server_change'), openServer);
    if (this.upload?.state === 'waiting') {
      const drop = (): void => queue.drop((upload) => upload.document === this.document.id);
      const cancel = action('cancel-upload', $r('app.string.upload_cancel'), drop);
      const now = action('upload-now', $r('app.string.try_again'), () => queue.tryNow(), true);
      return queue.delay === undefined ? [cancel] : [now, cancel];
    }
    const label = this.upload === undefined ? $r('app.string.upload') : $r('app.string.upload_again');
    const current = this.upload?.edition === editionOf(this.document.record);
    return [action('upload', label, () => queue.add(this.document.id), !current), server];
  }

  private get sharingActions(): Action[] {
    const stop = (): Promise<void> => this.transfers.stopSharing(this.document);
    const share = (): Promise<void> => this.transfers.share(this.document, 's3');
    return [
      this.offer === undefined
        ? action('share', $r('app.string.share'), share, true)
        : action('stop-sharing', $r('app.string.share_stop'), stop),
      action('nearby', $r('app.string.nearby_devices'), () => this.app.open('nearby')),
    ];
  }

  build() {
    FormPage({ name: 'send-options', title: this.document.title, onBack: () => this.app.back() }) {
      SectionCard({ title: $r('app.string.to_server') }) {
        Remark({
          name: 'upload-target',
          text:
            this.transfers.account.server === undefined
              ? $r('app.string.upload_summary')
              : $r('app.string.upload_target', this.transfers.account.details.address),
        })
        if (this.upload !== undefined) {
          Row() {
            UploadStatus({ queue: this.transfers.queue, document: this.document, detailed: true })
          }
          .width('100%')
          .padding({ bottom: 10 })
        }
        ButtonBar({ actions: this.uploadActions })
      }
      if (this.transfers.nearby.supported) {
        SectionCard({ title: $r('app.string.to_devices') }) {
          this.sharing()
        }
        if (this.offer?.label !== 's1' && !this.transfers.packing) {
          SectionCard({ title: $r('app.string.to_boards') }) {
            this.lowering()
          }
        }
      }
    }
  }

  @Builder
  sharing() {
    Remark({ name: 'share-advice', text: $r('app.string.share_advice', OFFER_DAYS) })
    if (this.peerNames !== '') {
      Remark({ name: 'share-peers', text: $r('app.string.share_peers', this.peerNames) })
    } else if (this.transfers.nearby.permission.refused) {
      Remark({ name: 'nearby-no-permission', text: $r('app.string.nearby_no_permission'), tone: 'bad' })
    } else if (this.transfers.nearby.permission.granted) {
      Remark({ name: 'none-paired', text: $r('app.string.none_paired') })
    }
    if (this.transfers.packing) {
      Remark({ name: 'packing', text: $r('app.string.share_packing'), busy: true })
    } else {
      if (this.offer !== undefined) {
        Remark({
          name: `offered-${this.offer?.label}`,
          text: this.offer?.label === 's1' ? $r('app.string.offered_to_all') : $r('app.string.offered_to_secure'),
          tone: 'good',
        })
      }
      ButtonBar({ actions: this.sharingActions })
    }
  }

  @Builder
  lowering() {
    Remark({ name: 'lowering-advice', text: $r('app.string.lowering_advice') })
    ButtonBar({
      actions: [action('share-lower', $r('app.string.share_lower'), () => this.transfers.share(this.document, 's1'))],
    })
  }
}
