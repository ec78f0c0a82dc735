import { BusinessError } from '@kit.BasicServicesKit';
import { camera } from '@kit.CameraKit';
import { CameraEvent, CameraSession, StreamSpec } from 'libentry.so';
import { Teardown } from '../platform/Teardown';
import { CameraInfo } from './CameraInfo';
import { previewRotation } from './Coordinates';
import { FrameFeed, NativeStillFeed } from './Feeds';
import { LiveControls } from './LiveControls';
import { PlanRefused, Session, SessionEvents } from './Session';
import { hasLamp, inTime, logEnd, logStart, refusedIfFailing } from './SessionSteps';
import { StreamPlan } from './StreamPlan';

function specOf(profile: camera.Profile, surfaceId?: string): StreamSpec {
  return { width: profile.size.width, height: profile.size.height, format: profile.format, surfaceId };
}

/** A photo session on Camera Kit's C API, which alone can hand a photo's asset to C++. */
export class NativeSession implements Session {
  private readonly manager: camera.CameraManager;
  private readonly info: CameraInfo;
  private readonly frames: FrameFeed;
  private readonly stills: NativeStillFeed;
  private readonly events: SessionEvents;
  private readonly teardown: Teardown = new Teardown();
  private readonly native: CameraSession = new CameraSession((event: CameraEvent, uri: string, code: number): void =>
    this.hear(event, uri, code),
  );
  private started: boolean = false;

  constructor(
    manager: camera.CameraManager,
    info: CameraInfo,
    frames: FrameFeed,
    stills: NativeStillFeed,
    events: SessionEvents,
  ) {
    this.manager = manager;
    this.info = info;
    this.frames = frames;
    this.stills = stills;
    this.events = events;
  }

  open(): Promise<void> {
    return inTime('opening the camera', this.native.open(this.info.id));
  }

  canStartWithoutSurface(): boolean {
    return false;
  }

  async start(plan: StreamPlan, surfaceId: string | undefined): Promise<LiveControls> {
    const analysis =
      plan.analysis === undefined
        ? undefined
        : specOf(plan.analysis, await refusedIfFailing(this.frames.open(plan.analysis, this.teardown)));
    const still = plan.still === undefined ? undefined : specOf(plan.still);
    await inTime('creating the streams', this.native.prepare(specOf(plan.preview, surfaceId), analysis, still));
    await refusedIfFailing(inTime('committing the streams', this.native.commit()));
    await inTime('starting the session', this.native.start());

    this.started = true;
    logStart(this.info, plan);
    if (still !== undefined) {
      this.stills.onStarted(this.info, this.native, this.teardown);
    }
    // It has the methods that LiveControls calls, under Camera Kit's names and with its values.
    const session = this.native as Object as camera.PhotoSession;
    return new LiveControls({
      flash: hasLamp(this.manager) ? session : undefined,
      zoom: session,
      focus: session,
      exposure: session,
      turnPreview: (degrees: number): void => this.native.setPreviewRotation(previewRotation(this.info, degrees)),
    });
  }

  attach(): void {
    throw new PlanRefused('the C API has no deferred preview');
  }

  async close(): Promise<void> {
    // Added last, so that the streams end before what they feed.
    this.teardown.add('releasing the session', (): Promise<void> => this.native.release());
    await this.teardown.run();
    logEnd(this.frames, this.started);
  }

  private hear(event: CameraEvent, uri: string, code: number): void {
    const failure = (): BusinessError => ({ name: 'BusinessError', message: event, code });
    if (event === 'firstFrame') {
      this.events.onFirstFrame();
    } else if (event === 'error') {
      this.events.onError(failure());
    } else if (event === 'photo') {
      this.stills.onPhoto(this.info, uri);
    } else if (event === 'captureFailed') {
      this.stills.onFailure(failure());
    } else {
      this.stills.onExposure(event === 'exposureStarted');
    }
  }
}
