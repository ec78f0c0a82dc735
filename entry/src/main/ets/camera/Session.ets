import { camera } from '@kit.CameraKit';
import { CameraInfo, CameraMode } from './CameraInfo';
import { LiveControls } from './LiveControls';
import { StreamPlan } from './StreamPlan';

/** The driver, or the recorder, will not run this plan. The next plan may still work. */
export class PlanRefused extends Error {}

/** `away`: the app left the screen. `lost`: the camera failed or went. `replaced`: another session is wanted. */
export type CloseReason = 'away' | 'lost' | 'replaced';

export interface SessionEvents {
  onFirstFrame: () => void;
  onFaces: (faces: camera.Rect[]) => void;
  onError: (error: Error) => void;
}

/** One use of one camera, from opening to closing. Only the `CameraOwner` calls these, and never two at once. */
export interface Session {
  open(): Promise<void>;

  /** Whether `start` can go ahead before the viewfinder has a surface. */
  canStartWithoutSurface(plan: StreamPlan): boolean;

  start(plan: StreamPlan, surfaceId: string | undefined): Promise<LiveControls>;

  /** Gives a session that started without a surface its surface. */
  attach(surfaceId: string): void;

  /** Safe after any failure, and never rejects. */
  close(reason: CloseReason): Promise<void>;
}

export type SessionFactory = (info: CameraInfo, mode: CameraMode, events: SessionEvents) => Session;
