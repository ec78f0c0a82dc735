import { Action, ButtonBar } from '../components/ButtonBar';
import { Choice } from '../components/ChoiceRow';
import { peerCameraChoices } from '../components/Choices';
import { FormPage } from '../components/FormPage';
import { InboxRemark } from '../components/InboxRemark';
import { pairingText, readinessText } from '../components/NearbyTexts';
import { PeerRow } from '../components/PeerRow';
import { Remark } from '../components/Remark';
import { SectionCard } from '../components/SectionCard';
import { TextButton } from '../components/TextButton';
import { Neighbourhood } from '../nearby/Neighbourhood';
import { Peer } from '../nearby/Peer';
import { CameraApp } from '../viewmodel/CameraApp';
import { NearbyDevices } from '../viewmodel/NearbyDevices';

/** This device, the paired ones with their cameras, and those that could be paired. */
@ComponentV2
export struct NearbyScreen {
  @Param @Require app: CameraApp;

  aboutToAppear(): void {
    // After a refusal, asking again opens the system's settings, which should take a tap.
    if (!this.nearby.permission.refused) {
      this.nearby.search();
    }
  }

  private get nearby(): NearbyDevices {
    return this.app.transfers.nearby;
  }

  private get around(): Neighbourhood {
    return this.nearby.neighbourhood;
  }

  private cameraActions(peer: Peer): Action[] {
    return peerCameraChoices(this.nearby.camerasOf(peer)).map(
      (choice: Choice): Action => ({
        name: `use-${choice.value}`,
        label: choice.label,
        prominent: true,
        run: (): void => this.app.lookThrough(choice.value),
      }),
    );
  }

  private searchAction(name: string, label: Resource): Action[] {
    return [{ name, label, run: (): Promise<void> => this.nearby.search() }];
  }

  build() {
    FormPage({ name: 'nearby-list', title: $r('app.string.nearby_devices'), onBack: () => this.app.back() }) {
      SectionCard({ title: $r('app.string.this_device') }) {
        this.thisDevice()
      }
      if (this.nearby.permission.granted) {
        SectionCard({ title: $r('app.string.paired_devices') }) {
          this.paired()
        }
        SectionCard({ title: $r('app.string.other_devices') }) {
          this.found()
        }
      }
    }
  }

  @Builder
  thisDevice() {
    if (!this.nearby.supported) {
      Remark({ name: 'nearby-unsupported', text: $r('app.string.nearby_unsupported') })
    } else if (!this.nearby.permission.granted) {
      Remark({ name: 'nearby-no-permission', text: $r('app.string.nearby_no_permission') })
      ButtonBar({ actions: this.searchAction('allow-nearby', $r('app.string.nearby_allow')) })
    } else {
      PeerRow({ name: this.around.ownName, detailName: 'own-device', detail: $r('app.string.own_device_detail') })
    }
    InboxRemark({ problem: this.app.transfers.inbox.problem })
  }

  @Builder
  paired() {
    if (this.around.paired.length === 0) {
      Remark({ name: 'none-paired', text: $r('app.string.none_paired') })
    }
    ForEach(
      this.around.paired,
      (peer: Peer) => {
        PeerRow({
          name: peer.name,
          detailName: `peer-${this.nearby.readinessOf(peer)}`,
          detail: readinessText(this.nearby.readinessOf(peer)),
        }) {
          TextButton({
            name: `unpair-${peer.id}`,
            label: $r('app.string.unpair'),
            onPress: () => this.around.unpair(peer),
          })
        }
        ButtonBar({ actions: this.cameraActions(peer) })
      },
      (peer: Peer) => JSON.stringify(peer),
    )
  }

  @Builder
  found() {
    ForEach(
      this.around.found,
      (peer: Peer) => {
        PeerRow({
          name: peer.name,
          detailName: this.around.pairing?.id === peer.id ? 'peer-pairing' : 'peer-found',
          detail: this.around.pairing?.id === peer.id ? $r('app.string.peer_pairing') : $r('app.string.peer_found'),
        }) {
          if (this.around.pairing === undefined) {
            TextButton({
              name: `pair-${peer.id}`,
              label: $r('app.string.pair'),
              prominent: true,
              onPress: () => this.nearby.pair(peer),
            })
          }
        }
      },
      (peer: Peer) => JSON.stringify(peer),
    )
    if (this.around.problem !== undefined) {
      Remark({
        name: `pairing-${this.around.problem}`,
        text: pairingText(this.around.problem ?? 'failed'),
        tone: 'bad',
      })
    }
    if (this.around.searching) {
      Remark({ name: 'searching', text: $r('app.string.nearby_searching'), busy: true })
    } else {
      Remark({ name: 'search-advice', text: $r('app.string.nearby_advice') })
      ButtonBar({ actions: this.searchAction('search-again', $r('app.string.nearby_search_again')) })
    }
  }
}
