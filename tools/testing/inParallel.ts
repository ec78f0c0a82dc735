import { availableParallelism } from 'node:os';

// Each worker may hold a compiler or a browser, so memory runs out before a large machine's cores do.
const MOST_WORKERS = 4;

/** Maps the items, starting them in order, with one worker for each core and `spare` more for work that waits. */
export async function inParallel<T, R>(items: T[], work: (item: T) => Promise<R>, spare = 0): Promise<R[]> {
  const results: R[] = [];
  const queue = items.entries();
  const worker = async (): Promise<void> => {
    for (const [index, item] of queue) {
      results[index] = await work(item);
    }
  };
  await Promise.all(Array.from({ length: Math.min(availableParallelism() + spare, MOST_WORKERS) }, worker));
  return results;
}
