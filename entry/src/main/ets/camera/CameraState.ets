import { camera } from '@kit.CameraKit';
import { errorCode } from '../platform/Errors';
import { CameraInfo } from './CameraInfo';
import { LiveControls } from './LiveControls';
import { StreamPlan, StreamRequest } from './StreamPlan';

/** What the rest of the app wants of the camera. */
export class CameraWish {
  /** The viewfinder is on screen. */
  visible: boolean = false;
  permitted: boolean = false;
  surfaceId: string | undefined = undefined;
  /** The cameras that are there now. */
  cameras: CameraInfo[] = [];
  /** The user's choice. It outlasts the camera's absence, so that the camera returns when it does. */
  camera: CameraInfo | undefined = undefined;
  streams: StreamRequest = new StreamRequest();
}

/** Why there is no viewfinder. Each has a message and a way out in `components/ProblemPanel.ets`. */
export type CameraProblem = 'noPermission' | 'noCamera' | 'unsupported' | 'inUse' | 'failed';

export interface CameraState {
  phase: 'off' | 'starting' | 'running' | 'blocked';
  /** While starting or running. */
  camera?: CameraInfo;
  plan?: StreamPlan;
  /** While running. */
  controls?: LiveControls;
  /** While running: a better plan was refused, which may have been a passing fault. */
  fellBack?: boolean;
  /** While blocked. */
  problem?: CameraProblem;
}

/** `opening` matters because the codes of a refused open have other meanings once the camera is open. */
export function isTakenByAnotherApp(error: Error | undefined, opening: boolean): boolean {
  const code = errorCode(error);
  const refusals = [camera.CameraErrorCode.CONFLICT_CAMERA, camera.CameraErrorCode.OPERATION_NOT_ALLOWED];
  return code === camera.CameraErrorCode.DEVICE_PREEMPTED || (opening && refusals.includes(code));
}
