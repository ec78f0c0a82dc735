import { util } from '@kit.ArkTS';
import { fileIo, securityLabel } from '@kit.CoreFileKit';
import { ScanDocument } from '../documents/ScanDocument';
import { removeIfPresent, replaceFile, UNFINISHED_SUFFIX, withFile, writeAll } from '../platform/Files';
import { attemptAsync } from '../platform/Log';
import { Serial } from '../platform/Serial';
import { describeFile, Manifest, manifestName, nameInParcel, PARCEL_VERSION, ParcelFile, RECORD_NAME } from './Parcel';
import { Label, Offer, ParcelLog } from './ParcelLog';

/** No device says that it has taken a parcel, so one is offered for this long. */
export const OFFER_DAYS = 7;
const DAY_MS = 24 * 60 * 60 * 1000;

type Fill = (fd: number) => Promise<void>;

function text(content: Object): Fill {
  return (fd) => writeAll(fd, new util.TextEncoder().encodeInto(JSON.stringify(content)));
}

function copy(path: string): Fill {
  return (fd) => withFile(path, fileIo.OpenMode.READ_ONLY, (from) => fileIo.copyFile(from, fd));
}

function unfinished(offer: Offer): Offer {
  return { parcel: offer.parcel, document: offer.document, label: offer.label, sent: offer.sent, whole: false };
}

/** Offers documents to the app on the paired devices. The files stay on this device until those fetch them. */
export class Outbox {
  private readonly folder: string;
  private readonly log: ParcelLog;
  private readonly changes: Serial = new Serial();

  constructor(distributedFilesDir: string, log: ParcelLog) {
    this.folder = distributedFilesDir;
    this.log = log;
  }

  offerOf(document: string): Offer | undefined {
    return this.log.offers.find((offer) => offer.document === document && offer.whole);
  }

  /**
   * A label cannot be lowered, so sending again writes new files. They keep the parcel's name, and a device that has
   * the document does not get it twice.
   */
  send(document: ScanDocument, label: Label): Promise<void> {
    return this.changes.run(async (): Promise<void> => {
      await this.log.load();
      const parcel = this.offerOf(document.id)?.parcel ?? util.generateRandomUUID();
      const offer: Offer = { parcel, document: document.id, label, sent: Date.now(), whole: true };
      // Noted first, so that whatever a kill leaves can be found and removed.
      await this.log.setOffer(parcel, unfinished(offer));
      try {
        await this.removeFiles(parcel);
        await this.writeFiles(document, offer);
        await this.log.setOffer(parcel, offer);
      } catch (error) {
        await attemptAsync('removing an unfinished parcel', () => this.remove(offer));
        throw error as Error;
      }
    });
  }

  /** Also removes the parcels that are unfinished or have had their time. */
  withdraw(unwanted: (document: string) => boolean): Promise<void> {
    return this.changes.run(async (): Promise<void> => {
      await this.log.load();
      for (const offer of this.log.offers) {
        if (unwanted(offer.document) || !offer.whole || Math.abs(Date.now() - offer.sent) > OFFER_DAYS * DAY_MS) {
          await this.remove(offer);
        }
      }
    });
  }

  private async writeFiles(document: ScanDocument, offer: Offer): Promise<void> {
    await document.load();
    const record = document.record;
    if (document.state !== 'ready' || record.pages.length === 0) {
      throw new Error('the document has no pages');
    }
    const add = async (name: string, fill: Fill): Promise<ParcelFile> =>
      describeFile(name, await this.write(nameInParcel(offer.parcel, name), offer.label, fill));
    const manifest: Manifest = { version: PARCEL_VERSION, files: [await add(RECORD_NAME, text(record))] };
    for (const page of record.pages) {
      const cleaned = page.cleaned === page.revision;
      for (const path of cleaned ? document.folder.filesOf(page) : [document.folder.photoOf(page.id)]) {
        manifest.files.push(await add(path.slice(path.lastIndexOf('/') + 1), copy(path)));
      }
    }
    await this.write(manifestName(offer.parcel), offer.label, text(manifest));
  }

  private async write(name: string, label: Label, fill: Fill): Promise<string> {
    const path = `${this.folder}/${name}`;
    await replaceFile(path, async (fd: number): Promise<void> => {
      await securityLabel.setSecurityLabel(path + UNFINISHED_SUFFIX, label);
      await fill(fd);
    });
    return path;
  }

  /** A full disk, on which the note cannot be written, must not keep the files on offer. */
  private async remove(offer: Offer): Promise<void> {
    await attemptAsync('noting a withdrawal', () => this.log.setOffer(offer.parcel, unfinished(offer)));
    await this.removeFiles(offer.parcel);
    await this.log.setOffer(offer.parcel, undefined);
  }

  private async removeFiles(parcel: string): Promise<void> {
    await removeIfPresent(`${this.folder}/${manifestName(parcel)}`);
    for (const name of (await fileIo.listFile(this.folder)).filter((each) => each.startsWith(`${parcel}.`))) {
      await removeIfPresent(`${this.folder}/${name}`);
    }
  }
}
