import { camera } from '@kit.CameraKit';
import { describeError } from '../platform/Errors';
import { attempt, logInfo } from '../platform/Log';
import { within } from '../platform/Time';
import { CameraInfo } from './CameraInfo';
import { isTakenByAnotherApp } from './CameraState';
import { FrameFeed } from './Feeds';
import { PlanRefused } from './Session';
import { StreamPlan, streamLetters } from './StreamPlan';

/* What a session does in the same way on the ArkTS API and on the C one. */

/** A driver that has not answered by now is stuck, and must not hold up the owner's loop. */
const CALL_LIMIT_MS = 8000;

export function inTime(what: string, call: Promise<void>): Promise<void> {
  return within(CALL_LIMIT_MS, what, call);
}

export async function refusedIfFailing<T>(work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    throw isTakenByAnotherApp(error, false) ? (error as Error) : new PlanRefused(describeError(error));
  }
}

/** The DAYU200 lists flash modes and has no lamp. The torch query tells the truth about it. */
export function hasLamp(manager: camera.CameraManager): boolean {
  return attempt('asking for a torch', () => manager.isTorchSupported()) ?? false;
}

export function logStart(info: CameraInfo, plan: StreamPlan): void {
  logInfo(`session started: camera=${info.id} streams=${streamLetters(plan)}`);
}

export function logEnd(frames: FrameFeed, started: boolean): void {
  const summary = frames.takeSummary();
  if (started) {
    logInfo(`session ended: ${summary}`);
  }
}
