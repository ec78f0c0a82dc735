import { audio } from '@kit.AudioKit';
import { attemptAsync } from '../platform/Log';
import { Serial } from '../platform/Serial';
import { Store } from '../platform/Store';

/**
 * Mutes a recording that is already running. The recorder has no mute at API 13, which leaves the system's
 * switch. That one outlasts the app, so it is noted on disk and undone even after a kill.
 */
@ObservedV2
export class Microphone {
  @Trace muted: boolean = false;
  private readonly changes: Serial = new Serial();
  private readonly store: Store;

  constructor(store: Store) {
    this.store = store;
    this.muted = store.read('microphone').flag('muted', false);
  }

  /** Only undoes the app's own muting: a microphone that the user muted elsewhere stays so. */
  async setMuted(muted: boolean): Promise<void> {
    await attemptAsync<void>('switching the microphone', () =>
      this.changes.run(async (): Promise<void> => {
        if (muted === this.muted) {
          return;
        }
        const system = audio.getAudioManager();
        // This is deprecated, and goes with the call below.
        if (
          muted &&
          ((await system.isMicrophoneMute()) || !(await this.store.write('microphone', { 'muted': true })))
        ) {
          return;
        }
        // This is deprecated, and its successor is for system apps only.
        await system.setMicrophoneMute(muted);
        this.muted = muted;
        await this.store.write('microphone', { 'muted': muted });
      }),
    );
  }
}
