import { camera } from '@kit.CameraKit';
import { CameraInfo } from '../camera/CameraInfo';
import { Recipe } from '../looks/Recipe';
import { errorCode } from '../platform/Errors';
import { logFailure } from '../platform/Log';
import { Notice, Notices } from '../platform/Notices';
import { delay } from '../platform/Time';
import { Capture, PendingCaptures } from './PendingCaptures';

/** Some drivers refuse a capture until `captureReady`, which can trail the events that free the shutter. */
const NOT_READY_PAUSES_MS: number[] = [50, 100, 200, 400, 800];

/** The photo stream of a running session. */
export interface StillStream {
  camera: CameraInfo;
  canMirror: boolean;
  capture: (setting: camera.PhotoCaptureSetting) => Promise<void>;
  /** A capture gave no photo in time. Returns whether the stream is now to be rebuilt on another route. */
  timedOut: () => boolean;
}

/** What the shutter needs from the camera's owner. */
export interface SessionHolder {
  pin: () => () => void;
  rebuild: () => void;
}

/** Fires captures, and knows when the next may follow. It uses the driver's events but depends on none. */
@ObservedV2
export class Shutter {
  @Trace stream: StillStream | undefined = undefined;
  /** The sensor is busy with a capture. */
  @Trace exposing: boolean = false;
  /** Called once for each capture, as near to the exposure as the driver lets us know. */
  onExposure: () => void = (): void => {};
  /** Called when a capture has given no photo. */
  onMissed: () => void = (): void => {};
  /** A press is waiting for the photos of another look to arrive. */
  @Trace private queued: boolean = false;
  /** The last capture of this stream to time out. Its photo may still come. */
  private overdue: Capture | undefined = undefined;
  private latest: Capture | undefined = undefined;
  private announced: Capture | undefined = undefined;
  private readonly pending: PendingCaptures = new PendingCaptures();
  private readonly holder: SessionHolder;
  private readonly notices: Notices;

  constructor(holder: SessionHolder, notices: Notices) {
    this.holder = holder;
    this.notices = notices;
  }

  get ready(): boolean {
    return this.stream !== undefined && !this.exposing && !this.queued;
  }

  async press(setting: camera.PhotoCaptureSetting, look?: Recipe): Promise<void> {
    const stream = this.stream;
    if (stream === undefined || !this.ready) {
      return;
    }
    const unpin = this.holder.pin();
    // Photos may arrive in any order and name no capture, so two looks are never on their way at once.
    if (this.pending.hasOtherLookThan(look)) {
      this.queued = true;
      await this.pending.emptied();
      this.queued = false;
    }
    const capture: Capture = this.pending.add(
      look,
      () => {
        unpin();
        this.exposing = this.exposing && this.latest !== capture;
      },
      (late) => this.timedOut(stream, late),
    );
    this.latest = capture;
    this.exposing = true;
    try {
      await this.fire(stream, setting);
      this.announce(capture);
    } catch (error) {
      this.failed(capture, error);
    }
  }

  exposureStarted(): void {
    this.announce(this.latest);
  }

  exposureEnded(): void {
    this.exposing = false;
  }

  /** Returns the look that the photo was taken with. */
  photoArrived(): Recipe | undefined {
    return (this.pending.settleOldest() ?? this.overdue ?? this.latest)?.look;
  }

  driverFailed(error: Error): void {
    this.failed(this.latest, error);
  }

  /** The route has shown that it cannot store a photo. */
  routeLeft(): void {
    this.holder.rebuild();
  }

  streamClosed(): void {
    this.overdue = undefined;
    this.stream = undefined;
    if (this.pending.settleAll() > 0) {
      this.missed('photoFailed');
    }
  }

  private async fire(stream: StillStream, setting: camera.PhotoCaptureSetting): Promise<void> {
    for (const pause of NOT_READY_PAUSES_MS) {
      try {
        return await stream.capture(setting);
      } catch (error) {
        if (errorCode(error) !== camera.CameraErrorCode.OPERATION_NOT_ALLOWED || this.stream !== stream) {
          throw error as Error;
        }
      }
      await delay(pause);
    }
    await stream.capture(setting);
  }

  private announce(capture: Capture | undefined): void {
    if (capture !== undefined && capture.id > (this.announced?.id ?? 0)) {
      this.announced = capture;
      this.onExposure();
    }
  }

  private failed(capture: Capture | undefined, error: Error | undefined): void {
    logFailure(`capture ${capture?.id}`, error);
    if (capture !== undefined && this.pending.settle(capture)) {
      this.missed('photoFailed');
    }
  }

  private missed(notice: Notice): void {
    this.notices.tell(notice);
    this.onMissed();
  }

  private timedOut(stream: StillStream, capture: Capture): void {
    this.overdue = capture;
    if (stream.timedOut()) {
      this.pending.settleAll();
      this.missed('photoRouteChanged');
      this.holder.rebuild();
    } else {
      this.missed('photoLate');
    }
  }
}
