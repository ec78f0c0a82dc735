import { fileIo } from '@kit.CoreFileKit';
import { attemptAsync } from '../platform/Log';
import { Peer } from './Peer';

/** The connections through which the peers' distributed files show. Each keeps a radio link up. */
export class FileLinks {
  private readonly connected: Set<string> = new Set();
  /** Not wanted, and not known to be down. */
  private readonly leaving: Set<string> = new Set();

  /** Connects to these peers and no others. One that fails is tried at the next call, which must wait for this one. */
  async keep(peers: Peer[]): Promise<void> {
    const wanted = peers.map((peer) => peer.networkId);
    for (const id of Array.from(this.connected).filter((each) => !wanted.includes(each))) {
      this.connected.delete(id);
      this.leaving.add(id);
    }
    await this.closeUnwanted();
    await Promise.all(wanted.filter((id) => !this.connected.has(id)).map((id) => this.connect(id)));
  }

  /** A link that the system will not close now is tried again at the next call. */
  async closeUnwanted(): Promise<void> {
    for (const id of Array.from(this.leaving)) {
      await attemptAsync('leaving the files of a peer', async (): Promise<void> => {
        await fileIo.disconnectDfs(id);
        this.leaving.delete(id);
      });
    }
  }

  private async connect(id: string): Promise<void> {
    await attemptAsync('reaching the files of a peer', async (): Promise<void> => {
      // The only status that the system sends is that the link broke.
      const onStatus = (): void => {
        this.connected.delete(id);
        this.leaving.delete(id);
      };
      await fileIo.connectDfs(id, { onStatus });
      this.connected.add(id);
      this.leaving.delete(id);
    });
  }
}
