import { camera } from '@kit.CameraKit';
import { CameraSession } from 'libentry.so';
import { Teardown } from '../platform/Teardown';
import { CameraInfo } from './CameraInfo';
import { CloseReason } from './Session';

/*
 * What a session's streams lead to. The analysis, the photos and the recorder implement these, so the session
 * knows none of them. Each adds the release of what it takes to the session's teardown.
 */

export interface FrameFeed {
  /** Resolves to the surface that takes the second preview stream. */
  open(profile: camera.Profile, teardown: Teardown): Promise<string>;

  /** A line for the log about the session that has just ended. */
  takeSummary(): string;
}

/** A photo output that is not yet in a session. */
export interface StillOutput {
  output: camera.PhotoOutput;
  /** Called once the output is in the session, before the commit. */
  onAdded: () => void;
  onStarted: () => void;
}

export interface StillFeed {
  open(
    manager: camera.CameraManager,
    info: CameraInfo,
    profile: camera.Profile,
    privileged: boolean,
    teardown: Teardown,
  ): Promise<StillOutput>;
}

/** The photos of the C session, which has its own photo output. */
export interface NativeStillFeed {
  onStarted(info: CameraInfo, session: CameraSession, teardown: Teardown): void;

  onExposure(running: boolean): void;

  /** May come after the session has closed, and must be taken even then. */
  onPhoto(info: CameraInfo, uri: string): void;

  onFailure(error: Error): void;
}

export interface VideoFeed {
  /** Resolves to the recorder's surface. */
  open(profile: camera.VideoProfile, sound: boolean, teardown: Teardown): Promise<string>;

  onStarted(output: camera.VideoOutput): void;

  /** Ends a recording that is still running, before its streams are torn down. */
  onClosing(reason: CloseReason): Promise<void>;
}

export interface Feeds {
  frames: FrameFeed;
  stills: StillFeed;
  video: VideoFeed;
}
