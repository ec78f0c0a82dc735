import { common } from '@kit.AbilityKit';
import { CameraInfo, hostOf } from '../camera/CameraInfo';
import { CameraWaits } from '../nearby/CameraWaits';
import { canPair, Neighbourhood } from '../nearby/Neighbourhood';
import { Peer } from '../nearby/Peer';
import { attempt } from '../platform/Log';
import { Permission } from '../platform/Permission';
import { Viewfinder } from './Viewfinder';

/** Being online does not make a peer ready: its cameras come later, or never. */
export type Readiness = 'ready' | 'waiting' | 'noCamera';

/** The paired and the found devices, with the cameras that they lend. */
export class NearbyDevices {
  readonly supported: boolean = canPair();
  readonly neighbourhood: Neighbourhood = new Neighbourhood();
  readonly permission: Permission;
  /** Called whenever the paired devices may have changed. */
  onChange: () => void = (): void => {};
  private readonly waits: CameraWaits = new CameraWaits();
  private readonly context: common.UIAbilityContext;
  private readonly viewfinder: Viewfinder;

  constructor(context: common.UIAbilityContext, viewfinder: Viewfinder) {
    this.context = context;
    this.viewfinder = viewfinder;
    this.permission = new Permission(context, ['ohos.permission.DISTRIBUTED_DATASYNC']);
    this.neighbourhood.onPaired = (peers): void => {
      this.waits.follow(peers);
      this.onChange();
    };
  }

  /** Catches up with the permission and the devices, which change unseen while the app is away. */
  resume(): void {
    if (this.supported && this.permission.refresh()) {
      this.neighbourhood.start();
    } else {
      this.neighbourhood.stop();
    }
  }

  /** Resolves to whether the app may reach other devices. */
  async askForPermission(): Promise<boolean> {
    const granted = this.supported && (await this.permission.ask());
    this.resume();
    return granted;
  }

  async search(): Promise<void> {
    if (await this.askForPermission()) {
      this.neighbourhood.search();
    }
  }

  pair(peer: Peer): void {
    const purpose = $r('app.string.pairing_purpose');
    const text = attempt('reading a text', () => this.context.resourceManager.getStringSync(purpose));
    this.neighbourhood.pair(peer, text ?? '');
  }

  camerasOf(peer: Peer): CameraInfo[] {
    return this.viewfinder.cameras.filter((info) => hostOf(info) === peer.networkId);
  }

  readinessOf(peer: Peer): Readiness {
    if (this.camerasOf(peer).length > 0) {
      return 'ready';
    }
    return this.waits.isOver(peer) ? 'noCamera' : 'waiting';
  }

  /** Undefined for a camera of this device, and for any camera without the permission. */
  hostNameOf(info: CameraInfo): string | undefined {
    return this.neighbourhood.paired.find((peer) => peer.networkId === hostOf(info))?.name;
  }
}
