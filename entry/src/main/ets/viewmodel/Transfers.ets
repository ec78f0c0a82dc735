import { Library } from '../documents/Library';
import { problemOf } from '../documents/Problem';
import { ScanDocument } from '../documents/ScanDocument';
import { Inbox } from '../nearby/Inbox';
import { Outbox } from '../nearby/Outbox';
import { Label } from '../nearby/ParcelLog';
import { attemptAsync, logFailure } from '../platform/Log';
import { Notices } from '../platform/Notices';
import { Account } from '../upload/Account';
import { UploadQueue } from '../upload/UploadQueue';
import { NearbyDevices } from './NearbyDevices';
import { ScreenName } from './Route';

/** Where the user would see a document arrive. Looking for one keeps a radio link up, so it happens only there. */
const RECEIVING_SCREENS: ScreenName[] = ['library', 'nearby'];

export interface TransferParts {
  nearby: NearbyDevices;
  outbox: Outbox;
  inbox: Inbox;
  account: Account;
  queue: UploadQueue;
  library: Library;
  notices: Notices;
}

/** All that leaves this device or comes to it: a paired device's cameras, documents between devices, and uploads. */
@ObservedV2
export class Transfers {
  readonly nearby: NearbyDevices;
  readonly outbox: Outbox;
  readonly inbox: Inbox;
  readonly account: Account;
  readonly queue: UploadQueue;
  @Trace library: Library;
  /** A parcel is being written or removed. */
  @Trace packing: boolean = false;
  private readonly notices: Notices;
  /** Undefined in the background. */
  private screen: ScreenName | undefined = undefined;

  constructor(parts: TransferParts) {
    this.nearby = parts.nearby;
    this.outbox = parts.outbox;
    this.inbox = parts.inbox;
    this.account = parts.account;
    this.queue = parts.queue;
    this.library = parts.library;
    this.notices = parts.notices;
    this.nearby.onChange = (): void => {
      this.watchInbox();
    };
  }

  /** `screen` is the one that the user sees, if any. */
  follow(screen: ScreenName | undefined): void {
    const returning = this.screen === undefined && screen !== undefined;
    this.screen = screen;
    if (returning) {
      this.nearby.resume();
      this.forgetDeleted();
    }
    if (screen !== 'nearby') {
      this.nearby.neighbourhood.stopSearch();
    }
    this.queue.setActive(screen !== undefined);
    this.watchInbox();
  }

  async close(): Promise<void> {
    this.follow(undefined);
    await this.watchInbox();
    this.nearby.neighbourhood.stop();
  }

  scanFinished(document: ScanDocument): void {
    if (this.account.automatic && document.pages.length > 0) {
      this.queue.add(document.id);
    }
  }

  async setAutomatic(automatic: boolean): Promise<void> {
    if (!(await this.account.setAutomatic(automatic))) {
      this.notices.tell('settingsNotSaved');
    }
  }

  async share(document: ScanDocument, label: Label): Promise<void> {
    if (await this.nearby.askForPermission()) {
      await this.pack(() => this.outbox.send(document, label));
    }
  }

  stopSharing(document: ScanDocument): Promise<void> {
    return this.pack(() => this.outbox.withdraw((id) => id === document.id));
  }

  /** A deleted document leaves no copy on offer, and no trace among the uploads. */
  @Monitor('library.ids')
  forgetDeleted(): void {
    const deleted = (id: string): boolean => this.library.opened && !this.library.ids.includes(id);
    this.queue.list.load().then(() => this.queue.drop((upload) => deleted(upload.document)));
    attemptAsync('withdrawing parcels', () => this.outbox.withdraw(deleted));
  }

  private async pack(job: () => Promise<void>): Promise<void> {
    this.packing = true;
    try {
      await job();
    } catch (error) {
      logFailure('changing a parcel', error);
      this.notices.tell(problemOf(error) === 'storageFull' ? 'noRoomToShare' : 'sharingFailed');
    }
    this.packing = false;
  }

  private watchInbox(): Promise<void> {
    const receiving = this.screen !== undefined && RECEIVING_SCREENS.includes(this.screen);
    return this.inbox.watch(receiving ? this.nearby.neighbourhood.paired : []);
  }
}
