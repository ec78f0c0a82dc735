import { Store } from '../platform/Store';
import { Visit } from './Dlp';

const RECORD = 'protectedVisits';
export const MOST_VISITS = 10;

/** Newest first, with one entry for each file. */
export function mergeVisits(known: Visit[], fresh: Visit[]): Visit[] {
  // What the service has just handed over is newer, even if the clock has been set back.
  const all = fresh
    .slice()
    .sort((a, b) => b.openedAt - a.openedAt)
    .concat(known);
  return all
    .filter((visit, index) => all.findIndex((other) => other.uri === visit.uri) === index)
    .slice(0, MOST_VISITS);
}

/** The files that were opened lately. The service forgets what it has handed over, so they are kept here. */
@ObservedV2
export class Visits {
  @Trace recent: Visit[] = [];
  private readonly store: Store;

  constructor(store: Store) {
    this.store = store;
    this.recent = store
      .read(RECORD)
      .records('visits')
      .map((fields): Visit => ({ uri: fields.text('uri'), openedAt: fields.number('openedAt', 0) }))
      .filter((visit) => visit.uri !== '');
  }

  async add(fresh: Visit[]): Promise<void> {
    if (fresh.length > 0) {
      await this.keep(mergeVisits(this.recent, fresh));
    }
  }

  /** Resolves to whether the shorter list reached the disk. */
  forget(matches: (visit: Visit) => boolean): Promise<boolean> {
    return this.keep(this.recent.filter((visit) => !matches(visit)));
  }

  private keep(recent: Visit[]): Promise<boolean> {
    this.recent = recent;
    return this.store.write(RECORD, {
      'visits': recent.map((visit): Visit => ({ uri: visit.uri, openedAt: visit.openedAt })),
    });
  }
}
