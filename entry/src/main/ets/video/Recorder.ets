import { camera } from '@kit.CameraKit';
import { statfs } from '@kit.CoreFileKit';
import { VideoFeed } from '../camera/Feeds';
import { CloseReason } from '../camera/Session';
import { KeptShots } from '../gallery/KeptShots';
import { Shot } from '../gallery/Shot';
import { attemptAsync, logFailure } from '../platform/Log';
import { Notice, Notices } from '../platform/Notices';
import { Serial } from '../platform/Serial';
import { Teardown } from '../platform/Teardown';
import { Alarm } from '../platform/Time';
import { Microphone } from './Microphone';
import { LEAST_BYTES_TO_START, RESERVED_BYTES } from './RecorderConfig';
import { Take } from './Take';

const TICK_MS = 250;

/** `unready`: no session has a recorder. `working`: starting or finishing. */
export type RecorderPhase = 'unready' | 'ready' | 'working' | 'recording' | 'paused';

export interface RecorderListener {
  /** The recorder is used up, and the session has to be built again. */
  onSpent: () => void;
  /** `interrupted`: the user did not ask for the stop, and has been told why it came. */
  onVideo: (shot: Shot, interrupted: boolean) => void;
}

/** Records into the app's own storage. However a recording ends, its file is finished and kept. */
@ObservedV2
export class Recorder implements VideoFeed {
  @Trace phase: RecorderPhase = 'unready';
  @Trace seconds: number = 0;
  readonly microphone: Microphone;
  private take: Take | undefined = undefined;
  private recordedMs: number = 0;
  private runningSince: number = 0;
  /** The recorder refuses a call while another is under way. */
  private readonly calls: Serial = new Serial();
  private readonly tick: Alarm = new Alarm();
  private readonly kept: KeptShots;
  private readonly notices: Notices;
  private readonly listener: RecorderListener;

  constructor(microphone: Microphone, kept: KeptShots, notices: Notices, listener: RecorderListener) {
    this.microphone = microphone;
    this.kept = kept;
    this.notices = notices;
    this.listener = listener;
  }

  get rolling(): boolean {
    return this.phase === 'recording' || this.phase === 'paused';
  }

  get busy(): boolean {
    return this.rolling || this.phase === 'working';
  }

  async open(profile: camera.VideoProfile, sound: boolean, teardown: Teardown): Promise<string> {
    const take = new Take(await this.kept.newUnfinishedPath());
    this.take = take;
    teardown.add('releasing the take', () => take.release());
    return await take.prepare(profile, sound, (error: Error) => this.failed(take, error));
  }

  onStarted(output: camera.VideoOutput): void {
    (this.take as Take).output = output;
    this.phase = 'ready';
  }

  onClosing(reason: CloseReason): Promise<void> {
    return this.calls.run(async (): Promise<void> => {
      await this.finish(reason === 'away' ? 'stoppedInBackground' : 'stoppedCameraLost');
      this.take = undefined;
      this.phase = 'unready';
    });
  }

  /** Resolves to whether the recording began. */
  start(turn: number): Promise<boolean> {
    return this.calls.run(async (): Promise<boolean> => {
      if (this.phase !== 'ready') {
        return false;
      }
      this.phase = 'working';
      if ((await this.freeBytes()) < LEAST_BYTES_TO_START) {
        this.notices.tell('storageFull');
        this.phase = 'ready';
        return false;
      }
      try {
        await this.take?.start(turn);
        this.recordedMs = 0;
        this.run();
        return true;
      } catch (error) {
        logFailure('starting a recording', error);
        this.notices.tell('videoFailed');
        this.spend();
        return false;
      }
    });
  }

  togglePause(): Promise<void> {
    return this.calls.run(async (): Promise<void> => {
      const pausing = this.phase === 'recording';
      if (this.rolling) {
        await attemptAsync('pausing or resuming', async (): Promise<void> => {
          await this.take?.setPaused(pausing);
          return pausing ? this.pause() : this.run();
        });
      }
    });
  }

  /** `reason` is given when the stop is not the user's. */
  stop(reason?: Notice): Promise<void> {
    return this.calls.run(async (): Promise<void> => {
      if (this.rolling) {
        await this.finish(reason);
        this.spend();
      }
    });
  }

  private run(): void {
    this.phase = 'recording';
    this.runningSince = Date.now();
    this.watch();
  }

  private pause(): void {
    this.phase = 'paused';
    this.recordedMs += Date.now() - this.runningSince;
    this.tick.cancel();
  }

  private async watch(): Promise<void> {
    this.seconds = Math.floor((this.recordedMs + Date.now() - this.runningSince) / 1000);
    this.tick.set(TICK_MS, () => this.watch());
    if ((await this.freeBytes()) < RESERVED_BYTES) {
      this.stop('stoppedStorageFull');
    }
  }

  private async finish(reason: Notice | undefined): Promise<void> {
    const take = this.take;
    if (take === undefined || !this.rolling) {
      return;
    }
    this.phase = 'working';
    this.tick.cancel();
    const shot = this.kept.newShot('video');
    const kept = await attemptAsync(
      'finishing a recording',
      async (): Promise<boolean> => (await take.finish()) && (await this.kept.adopt(take.path, shot).then(() => true)),
    );
    await this.microphone.setMuted(false);
    if (!kept || reason !== undefined) {
      this.notices.tell(kept ? (reason as Notice) : 'videoFailed');
    }
    if (kept) {
      this.listener.onVideo(shot, reason !== undefined);
    }
  }

  private spend(): void {
    this.phase = 'unready';
    this.listener.onSpent();
  }

  private async failed(take: Take, error: Error): Promise<void> {
    logFailure('the recorder', error);
    const full = (await this.freeBytes()) < RESERVED_BYTES;
    if (this.take === take) {
      this.stop(full ? 'stoppedStorageFull' : 'stoppedRecorderFailed');
    }
  }

  /** A disk that cannot be measured is no reason to refuse. */
  private async freeBytes(): Promise<number> {
    return (await attemptAsync('measuring free space', () => statfs.getFreeSize(this.kept.folder))) ?? Infinity;
  }
}
