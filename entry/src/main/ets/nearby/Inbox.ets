import { common } from '@kit.AbilityKit';
import { fileIo } from '@kit.CoreFileKit';
import { Library } from '../documents/Library';
import { problemOf } from '../documents/Problem';
import { errorCode } from '../platform/Errors';
import { attemptAsync, logFailure, logInfo } from '../platform/Log';
import { Notices } from '../platform/Notices';
import { Serial } from '../platform/Serial';
import { Alarm } from '../platform/Time';
import { FileLinks } from './FileLinks';
import { parcelsIn } from './Parcel';
import { ParcelLog } from './ParcelLog';
import { Peer } from './Peer';
import { unpack } from './Unpacking';

/** No event tells of a file on another device. */
const LOOK_EVERY_MS = 3000;
const NOT_PERMITTED = [13900001, 13900012];

/** Why a parcel was not taken. `locked`: its label is above this device's security level. */
export type InboxProblem = 'locked' | 'damaged' | 'newer' | 'storageFull' | 'failed';

function inboxProblemOf(error: Error | undefined): InboxProblem {
  if (NOT_PERMITTED.includes(errorCode(error))) {
    return 'locked';
  }
  return problemOf(error) === 'storageFull' ? 'storageFull' : 'failed';
}

/** Takes the documents that the paired devices offer into the library, each once and only when it is whole. */
@ObservedV2
export class Inbox {
  @Trace problem: InboxProblem | undefined = undefined;
  private readonly folder: string;
  private readonly staging: string;
  private readonly log: ParcelLog;
  private readonly library: Library;
  private readonly notices: Notices;
  private readonly links: FileLinks = new FileLinks();
  private readonly looks: Serial = new Serial();
  private readonly nextLook: Alarm = new Alarm();
  /** Parcels that would cost a whole copy at each look. They are tried again when the watch changes. */
  private readonly refused: Map<string, InboxProblem> = new Map();
  private peers: Peer[] = [];

  constructor(context: common.Context, log: ParcelLog, library: Library, notices: Notices) {
    this.folder = context.distributedFilesDir;
    this.staging = `${context.filesDir}/arriving`;
    this.log = log;
    this.library = library;
    this.notices = notices;
    this.looks.run(() => this.clearStaging());
  }

  /** With no peers it lets go of the links and rests. Resolves after the next look. */
  watch(peers: Peer[]): Promise<void> {
    const key = (list: Peer[]): string => list.map((peer) => peer.networkId).join();
    if (key(peers) === key(this.peers)) {
      return this.looks.run(() => this.links.closeUnwanted());
    }
    this.peers = peers;
    this.refused.clear();
    return this.looks.run(() => this.look());
  }

  private async look(): Promise<void> {
    this.nextLook.cancel();
    await this.links.keep(this.peers);
    this.problem = this.peers.length > 0 ? await attemptAsync('looking for parcels', () => this.takeAll()) : undefined;
    if (this.peers.length > 0) {
      this.nextLook.set(LOOK_EVERY_MS, () => this.looks.run(() => this.look()));
    }
  }

  private async takeAll(): Promise<InboxProblem | undefined> {
    await this.log.load();
    await this.library.open();
    let problem: InboxProblem | undefined = undefined;
    for (const parcel of parcelsIn(await fileIo.listFile(this.folder))) {
      if (!this.log.knows(parcel) && this.peers.length > 0) {
        const outcome = this.refused.get(parcel) ?? (await this.take(parcel));
        if (outcome === 'damaged' || outcome === 'newer' || outcome === 'storageFull') {
          this.refused.set(parcel, outcome);
        }
        problem = problem ?? outcome;
      }
    }
    return problem;
  }

  private async take(parcel: string): Promise<InboxProblem | undefined> {
    // The document's id ends in this, which shows that it has arrived even if a kill kept that from the log.
    const tag = parcel.slice(0, 8);
    try {
      if (!this.library.ids.some((id) => id.endsWith(tag))) {
        await fileIo.mkdir(this.staging);
        const unpacked = await unpack(parcel, this.folder, this.staging);
        if (unpacked !== 'whole') {
          return unpacked === 'early' ? undefined : unpacked;
        }
        await this.library.adopt(this.staging, tag);
        this.notices.tell('documentReceived');
      }
      await this.log.addReceived(parcel);
      logInfo('parcel received');
      return undefined;
    } catch (error) {
      logFailure('receiving a parcel', error);
      return inboxProblemOf(error);
    } finally {
      await this.clearStaging();
    }
  }

  private async clearStaging(): Promise<void> {
    await attemptAsync('removing an unfinished arrival', async (): Promise<void> => {
      if (await fileIo.access(this.staging)) {
        await fileIo.rmdir(this.staging);
      }
    });
  }
}
