import { Alarm } from '../platform/Time';
import { Peer } from './Peer';

/** The system enables a peer's cameras some seconds after the peer comes online, or never, and says neither. */
const CAMERA_WAIT_MS = 20000;

/** For each peer, whether its cameras are still worth waiting for. */
@ObservedV2
export class CameraWaits {
  @Trace private over: string[] = [];
  private readonly limits: Map<string, Alarm> = new Map();

  isOver(peer: Peer): boolean {
    return this.over.includes(peer.networkId);
  }

  /** A peer's wait begins when it first shows here, and again if it leaves and returns. */
  follow(peers: Peer[]): void {
    const online = peers.map((peer) => peer.networkId);
    for (const gone of Array.from(this.limits.keys()).filter((id) => !online.includes(id))) {
      this.limits.get(gone)?.cancel();
      this.limits.delete(gone);
    }
    this.over = this.over.filter((id) => online.includes(id));
    for (const come of online.filter((id) => !this.limits.has(id))) {
      const limit = new Alarm();
      this.limits.set(come, limit);
      limit.set(CAMERA_WAIT_MS, () => {
        this.over = this.over.concat([come]);
      });
    }
  }
}
