import { RecordFile } from '../platform/RecordFile';
import { Serial } from '../platform/Serial';
import { Fields } from '../platform/Store';

const FORMAT_VERSION = 1;
/** Far more than can be on offer at one time. */
const MOST_RECEIVED = 5000;

/** A device opens a file only if its own security level is at least the label. A board's is 1. */
export type Label = 's3' | 's1';

/** A parcel of this device's. */
export interface Offer {
  parcel: string;
  document: string;
  label: Label;
  /** Milliseconds since 1970. */
  sent: number;
  /** False while its files are being written or removed. */
  whole: boolean;
}

function offerFrom(fields: Fields): Offer {
  return {
    parcel: fields.text('parcel'),
    document: fields.text('document'),
    label: fields.oneOf<Label>('label', ['s3', 's1']),
    sent: fields.number('sent', 0),
    whole: fields.flag('whole', false),
  };
}

/** The parcels that this device offers and has received: `parcels.json`. Each change shows once it is on the disk. */
@ObservedV2
export class ParcelLog {
  @Trace offers: Offer[] = [];
  private received: string[] = [];
  private loaded: boolean = false;
  private readonly file: RecordFile;
  private readonly changes: Serial = new Serial();

  constructor(filesDir: string) {
    this.file = new RecordFile(`${filesDir}/parcels.json`, FORMAT_VERSION);
  }

  load(): Promise<void> {
    return this.changes.run(async (): Promise<void> => {
      if (!this.loaded) {
        const fields = await this.file.read();
        this.offers = fields
          .records('offers')
          .map(offerFrom)
          .filter((offer) => offer.parcel !== '');
        this.received = fields.records('received').map((each) => each.text('parcel'));
        this.loaded = true;
      }
    });
  }

  knows(parcel: string): boolean {
    return this.received.includes(parcel) || this.offers.some((offer) => offer.parcel === parcel);
  }

  /** Without an offer, the parcel is forgotten. */
  setOffer(parcel: string, offer: Offer | undefined): Promise<void> {
    return this.changes.run(() => {
      const others = this.offers.filter((other) => other.parcel !== parcel);
      return this.write(offer === undefined ? others : others.concat([offer]), this.received);
    });
  }

  addReceived(parcel: string): Promise<void> {
    return this.changes.run(() => this.write(this.offers, this.received.concat([parcel]).slice(-MOST_RECEIVED)));
  }

  private async write(offers: Offer[], received: string[]): Promise<void> {
    const records = received.map((parcel): Record<string, string> => ({ 'parcel': parcel }));
    await this.file.write({ 'offers': offers, 'received': records });
    this.offers = offers;
    this.received = received;
  }
}
