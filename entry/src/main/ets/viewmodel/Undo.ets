import { attemptAsync } from '../platform/Log';
import { Alarm } from '../platform/Time';

const OFFERED_MS = 8000;

export interface Deletion {
  what: 'page' | 'document' | 'retake';
  restore: () => Promise<void>;
  /** Makes it final. */
  erase: () => Promise<void>;
}

/** The latest deletion, for as long as it can be taken back. */
@ObservedV2
export class Undo {
  @Trace offered: Deletion | undefined = undefined;
  private readonly expiry: Alarm = new Alarm();

  offer(deletion: Deletion): void {
    this.expire();
    this.offered = deletion;
    this.expiry.set(OFFERED_MS, () => this.expire());
  }

  /** If it fails, the offer stands. */
  async accept(): Promise<void> {
    const deletion = this.withdraw();
    try {
      await deletion?.restore();
    } catch (error) {
      this.offer(deletion as Deletion);
      throw error as Error;
    }
  }

  async expire(): Promise<void> {
    const deletion = this.withdraw();
    if (deletion !== undefined) {
      await attemptAsync('erasing what was deleted', deletion.erase);
    }
  }

  private withdraw(): Deletion | undefined {
    const deletion = this.offered;
    this.offered = undefined;
    this.expiry.cancel();
    return deletion;
  }
}
