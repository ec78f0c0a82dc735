import { DocumentError } from './Problem';

/** Long work on pages: how far it is, and whether the user still wants it. */
@ObservedV2
export class Job {
  @Trace done: number = 0;
  @Trace total: number = 0;
  @Trace cancelled: boolean = false;

  throwIfCancelled(): void {
    if (this.cancelled) {
      throw new DocumentError('cancelled');
    }
  }
}
