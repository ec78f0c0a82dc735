import { camera } from '@kit.CameraKit';
import { CameraInfo } from '../camera/CameraInfo';
import { captureRotation, uprightTurn } from '../camera/Coordinates';
import { SelfTimer } from '../capture/SelfTimer';
import { Shutter, StillStream } from '../capture/Shutter';
import { Album } from '../gallery/Album';
import { Shot } from '../gallery/Shot';
import { Recipe } from '../looks/Recipe';
import { Picture } from '../platform/Picture';
import { Alarm, delay } from '../platform/Time';
import { JpegQuality, Settings } from '../settings/Settings';
import { Recorder } from '../video/Recorder';
import { Device } from './Device';
import { Viewfinder } from './Viewfinder';

const BLINK_MS = 50;
const FIRST_FRAME_MS = 400;

function qualityLevel(quality: JpegQuality): camera.QualityLevel {
  if (quality === 'high') {
    return camera.QualityLevel.QUALITY_LEVEL_HIGH;
  }
  return quality === 'low' ? camera.QualityLevel.QUALITY_LEVEL_LOW : camera.QualityLevel.QUALITY_LEVEL_MEDIUM;
}

/** What a press of the shutter does, in each mode. */
@ObservedV2
export class Shooting {
  /** The viewfinder goes black for a moment as a photo is taken. */
  @Trace blinking: boolean = false;
  readonly timer: SelfTimer = new SelfTimer();
  readonly shutter: Shutter;
  readonly recorder: Recorder;
  /** Called as the photo of a page is asked for. */
  onPage: () => void = (): void => {};
  /** Gives the look for a photo that is taken now. */
  look: () => Recipe | undefined = (): undefined => undefined;
  private firstFrame: Promise<Picture | undefined> | undefined = undefined;
  private readonly blink: Alarm = new Alarm();
  private readonly viewfinder: Viewfinder;
  private readonly settings: Settings;
  private readonly device: Device;
  private readonly album: Album;

  constructor(
    shutter: Shutter,
    recorder: Recorder,
    viewfinder: Viewfinder,
    settings: Settings,
    device: Device,
    album: Album,
  ) {
    this.shutter = shutter;
    this.recorder = recorder;
    this.viewfinder = viewfinder;
    this.settings = settings;
    this.device = device;
    this.album = album;
    shutter.onExposure = (): void => {
      this.blinking = true;
      this.blink.set(BLINK_MS, () => {
        this.blinking = false;
      });
    };
  }

  get ready(): boolean {
    if (this.timer.secondsLeft > 0 || this.recorder.rolling) {
      return true;
    }
    const state = this.viewfinder.state;
    const asWanted =
      state.phase === 'running' &&
      state.camera?.id === this.viewfinder.camera?.id &&
      state.plan?.mode === this.viewfinder.mode;
    return asWanted && (this.viewfinder.mode === 'video' ? this.recorder.phase === 'ready' : this.shutter.ready);
  }

  press(): void {
    if (this.timer.secondsLeft > 0) {
      this.timer.cancel();
    } else if (this.recorder.rolling) {
      this.recorder.stop();
    } else if (this.ready && this.viewfinder.mode === 'scan') {
      this.takePage();
    } else if (this.ready) {
      this.timer.start(this.settings.timerSeconds, () => this.fire());
    }
  }

  async videoEnded(shot: Shot, interrupted: boolean): Promise<void> {
    const firstFrame = this.firstFrame;
    this.firstFrame = undefined;
    this.album.newest.show(this.album.newest.takeRank(), shot, await firstFrame);
    // After an interruption the user is reading why, or is not there to answer the gallery's question.
    if (!interrupted && (await this.album.save(shot)) === 'declined') {
      this.device.notices.tell('videoKept');
    }
  }

  close(): void {
    this.timer.cancel();
    this.dropFirstFrame();
  }

  private fire(): void {
    const stream = this.shutter.stream;
    const info = this.viewfinder.state.camera;
    if (!this.ready || info === undefined) {
      this.device.notices.tell(this.viewfinder.mode === 'video' ? 'videoFailed' : 'photoFailed');
    } else if (stream !== undefined) {
      this.shutter.press(this.captureSetting(stream), this.look());
    } else {
      this.record(info);
    }
  }

  /** At once, never mirrored, and with no location: a document is made to be passed on. */
  private takePage(): void {
    const rotation = captureRotation((this.shutter.stream as StillStream).camera, this.device.held);
    this.onPage();
    this.shutter.press({ quality: camera.QualityLevel.QUALITY_LEVEL_HIGH, rotation, mirror: false });
  }

  private captureSetting(stream: StillStream): camera.PhotoCaptureSetting {
    const setting: camera.PhotoCaptureSetting = {
      quality: qualityLevel(this.settings.quality),
      rotation: captureRotation(stream.camera, this.device.held),
      mirror: this.settings.mirrorSelfies && stream.camera.facing === 'front' && stream.canMirror,
    };
    const fix = this.device.locator.fix;
    if (fix !== undefined) {
      setting.location = { latitude: fix.latitude, longitude: fix.longitude, altitude: fix.altitude };
    }
    return setting;
  }

  private async record(info: CameraInfo): Promise<void> {
    const turn = uprightTurn(info, this.device.held);
    this.dropFirstFrame();
    this.firstFrame = this.earliestFrame(turn);
    if (!(await this.recorder.start(turn))) {
      this.dropFirstFrame();
    } else if (!this.device.microphone.granted && !this.settings.muted) {
      this.device.notices.tell('videoSilent');
    }
  }

  /** A recording can begin while the screen is still empty, or holds the last frame of the camera before. */
  private async earliestFrame(turn: number): Promise<Picture | undefined> {
    const take = (): Promise<Picture | undefined> => this.viewfinder.snapshot({ turn, mirrored: false });
    const atOnce: Picture | undefined = this.viewfinder.showsRunningCamera ? await take() : undefined;
    return atOnce ?? delay(FIRST_FRAME_MS).then(take);
  }

  private dropFirstFrame(): void {
    this.firstFrame?.then((picture) => picture?.release());
    this.firstFrame = undefined;
  }
}
