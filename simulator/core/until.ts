import { setTimeout as nextPoll } from 'node:timers/promises';

/** Resolves with the first truthy result of `look`. The limit only turns a hang into a message. */
export async function until<T>(
  what: string,
  look: () => T | Promise<T>,
  limitMs = 30_000,
): Promise<Exclude<NonNullable<T>, false>> {
  const deadline = performance.now() + limitMs;
  for (;;) {
    const found = await look();
    if (found) {
      return found as Exclude<NonNullable<T>, false>;
    }
    if (performance.now() > deadline) {
      throw new Error(`Timed out waiting for ${what}`);
    }
    await nextPoll(5);
  }
}
