/** Enough for every stream of one session, each at its own size. */
const KEPT = 6;

/** Remembers the last few things made from each source, for as long as that source lives. */
export class RecentResults<T> {
  private readonly bySource = new WeakMap<object, Map<string, Promise<T>>>();

  get(source: object, settings: unknown, make: () => Promise<T>): Promise<T> {
    const results = this.bySource.get(source) ?? new Map<string, Promise<T>>();
    this.bySource.set(source, results);
    const key = JSON.stringify(settings);
    const result = results.get(key) ?? make();
    results.delete(key);
    results.set(key, result);
    if (results.size > KEPT) {
      results.delete([...results.keys()][0]);
    }
    return result;
  }
}
