import { BusinessError } from '@kit.BasicServicesKit';
import { camera } from '@kit.CameraKit';
import { describeError } from '../platform/Errors';
import { attempt, attemptAsync } from '../platform/Log';
import { Teardown } from '../platform/Teardown';
import { CameraInfo, sceneModeFor } from './CameraInfo';
import { previewRotation } from './Coordinates';
import { Feeds } from './Feeds';
import { LiveControls } from './LiveControls';
import { CloseReason, PlanRefused, Session, SessionEvents } from './Session';
import { hasLamp, inTime, logEnd, logStart, refusedIfFailing } from './SessionSteps';
import { StreamPlan } from './StreamPlan';
import { addDeferredSurface, createDeferredPreview, prelaunchWith } from './SystemCalls';

type CaptureSession = camera.PhotoSession | camera.VideoSession;

/** A session on Camera Kit's ArkTS API. */
export class KitSession implements Session {
  private readonly manager: camera.CameraManager;
  private readonly info: CameraInfo;
  private readonly feeds: Feeds;
  private readonly events: SessionEvents;
  private readonly teardown: Teardown = new Teardown();
  private input: camera.CameraInput | undefined = undefined;
  private preview: camera.PreviewOutput | undefined = undefined;
  private started: boolean = false;

  constructor(manager: camera.CameraManager, info: CameraInfo, feeds: Feeds, events: SessionEvents) {
    this.manager = manager;
    this.info = info;
    this.feeds = feeds;
    this.events = events;
  }

  async open(): Promise<void> {
    const input = this.manager.createCameraInput(this.info.device);
    this.input = input;
    input.on('error', this.info.device, this.events.onError);
    const opening = input.open();
    // An open that outlasts its limit may still succeed, and has to be closed then.
    this.teardown.add('closing the camera', () => opening.catch(() => {}).then(() => input.close()));
    await inTime('opening the camera', opening);
  }

  canStartWithoutSurface(plan: StreamPlan): boolean {
    return plan.privileged ?? false;
  }

  async start(plan: StreamPlan, surfaceId: string | undefined): Promise<LiveControls> {
    const preview = this.createViewfinder(plan.preview, surfaceId);
    const outputs: camera.CameraOutput[] = [preview];
    if (plan.analysis !== undefined) {
      const analysisSurface = await refusedIfFailing(this.feeds.frames.open(plan.analysis, this.teardown));
      outputs.push(this.own(this.manager.createPreviewOutput(plan.analysis, analysisSurface)));
    }
    const still =
      plan.still === undefined
        ? undefined
        : await this.feeds.stills.open(this.manager, this.info, plan.still, plan.privileged ?? false, this.teardown);
    if (still !== undefined) {
      outputs.push(this.own(still.output));
    }
    const video = plan.video === undefined ? undefined : await this.createVideo(plan.video, plan.sound ?? false);
    if (video !== undefined) {
      outputs.push(video);
    }
    if (plan.faces) {
      outputs.push(this.createFaces());
    }

    const session = this.manager.createSession<CaptureSession>(sceneModeFor(plan.mode));
    this.teardown.add('releasing the session', () => session.release());
    session.beginConfig();
    session.addInput(this.input);
    await refusedIfFailing(this.commit(session, outputs, () => still?.onAdded()));
    if (video !== undefined) {
      attempt('stabilising', () => stabilise(session as camera.VideoSession));
    }
    await inTime('starting the session', session.start());
    this.teardown.add('stopping the session', () => session.stop());

    this.started = true;
    logStart(this.info, plan);
    still?.onStarted();
    if (video !== undefined) {
      this.feeds.video.onStarted(video);
    }
    if (plan.privileged) {
      attempt('setting up prelaunch', () => prelaunchWith(this.manager, this.info.device));
    }
    return this.controls(session, preview);
  }

  attach(surfaceId: string): void {
    try {
      addDeferredSurface(this.preview as camera.PreviewOutput, surfaceId);
    } catch (error) {
      throw new PlanRefused(describeError(error));
    }
  }

  async close(reason: CloseReason): Promise<void> {
    await attemptAsync('ending the recording', () => this.feeds.video.onClosing(reason));
    await this.teardown.run();
    logEnd(this.feeds.frames, this.started);
  }

  private async commit(session: CaptureSession, outputs: camera.CameraOutput[], onAdded: () => void): Promise<void> {
    outputs.forEach((output) => session.addOutput(output));
    onAdded();
    await inTime('committing the streams', session.commitConfig());
  }

  private own<T extends camera.CameraOutput>(output: T | undefined): T {
    // An unknown surface gives undefined, not an error.
    if (output === undefined) {
      throw new Error('the camera would not take the surface');
    }
    this.teardown.add('releasing an output', () => output.release());
    return output;
  }

  private createViewfinder(profile: camera.Profile, surfaceId: string | undefined): camera.PreviewOutput {
    const created =
      surfaceId !== undefined
        ? this.manager.createPreviewOutput(profile, surfaceId)
        : attempt('deferring the preview', () => createDeferredPreview(this.manager, profile));
    if (surfaceId === undefined && created === undefined) {
      throw new PlanRefused('no deferred preview');
    }
    this.preview = this.own(created);
    this.preview.on('frameStart', this.events.onFirstFrame);
    return this.preview;
  }

  private async createVideo(profile: camera.VideoProfile, sound: boolean): Promise<camera.VideoOutput> {
    const recorderSurface = await refusedIfFailing(this.feeds.video.open(profile, sound, this.teardown));
    return this.own(this.manager.createVideoOutput(profile, recorderSurface));
  }

  private createFaces(): camera.MetadataOutput {
    const types = [camera.MetadataObjectType.FACE_DETECTION];
    const created = attempt('asking for faces', () => this.manager.createMetadataOutput(types));
    if (created === undefined) {
      throw new PlanRefused('no face stream');
    }
    const output = this.own(created);
    output.on('metadataObjectsAvailable', (error: BusinessError, faces: camera.MetadataObject[]) => {
      this.events.onFaces(error?.code ? [] : faces.map((face) => face.boundingBox));
    });
    return output;
  }

  private controls(session: CaptureSession, preview: camera.PreviewOutput): LiveControls {
    return new LiveControls({
      flash: hasLamp(this.manager) ? session : undefined,
      zoom: session,
      focus: session,
      exposure: session,
      turnPreview: (degrees: number): void => preview.setPreviewRotation(previewRotation(this.info, degrees)),
    });
  }
}

function stabilise(session: camera.VideoSession): void {
  const mode = [
    camera.VideoStabilizationMode.AUTO,
    camera.VideoStabilizationMode.MIDDLE,
    camera.VideoStabilizationMode.LOW,
    camera.VideoStabilizationMode.HIGH,
  ].find((candidate) => session.isVideoStabilizationModeSupported(candidate));
  if (mode !== undefined) {
    session.setVideoStabilizationMode(mode);
  }
}
