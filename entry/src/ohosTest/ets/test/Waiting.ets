import { delay } from '../../../main/ets/platform/Time';

const LIMIT_MS = 20000;
const POLL_MS = 20;

/** Waits for a condition. The limit only turns a hang into a message. */
export async function until(what: string, holds: () => boolean | Promise<boolean>): Promise<void> {
  const deadline = Date.now() + LIMIT_MS;
  while (!(await holds())) {
    if (Date.now() > deadline) {
      throw new Error(`Timed out waiting for ${what}`);
    }
    await delay(POLL_MS);
  }
}
