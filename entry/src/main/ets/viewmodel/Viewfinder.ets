import { camera } from '@kit.CameraKit';
import { chooseCamera, nextCamera } from '../camera/CameraChoice';
import { CameraInfo, CameraMode, isRemote } from '../camera/CameraInfo';
import { CameraOwner } from '../camera/CameraOwner';
import { CameraState } from '../camera/CameraState';
import { faceToView, viewOrientation } from '../camera/Coordinates';
import { SessionFactory } from '../camera/Session';
import { takeSnapshot } from '../camera/Snapshot';
import { StreamRequest } from '../camera/StreamPlan';
import { AppWindow } from '../platform/AppWindow';
import { Box, Extent, Orientation, Point, turned, wrapDegrees } from '../platform/Geometry';
import { Picture } from '../platform/Picture';
import { Alarm } from '../platform/Time';
import { PreviewPath } from '../render/PreviewPath';
import { Rates } from '../render/Rates';
import { Effects } from '../render/Renderer';
import { Scopes } from '../render/Scopes';
import { Adjustments } from './Adjustments';
import { CoverKind, Transition } from './Transition';

/** A driver may fall silent when the last face leaves, instead of reporting none. */
const FACES_LAST_MS = 500;

/** What the viewfinder shows. It turns the user's choices into wishes, and the owner's state into a picture. */
@ObservedV2
export class Viewfinder {
  @Trace state: CameraState = { phase: 'off' };
  @Trace cameras: CameraInfo[] = [];
  @Trace mode: CameraMode = 'photo';
  /** In view space. */
  @Trace faces: Box[] = [];
  readonly owner: CameraOwner;
  readonly adjustments: Adjustments = new Adjustments();
  readonly transition: Transition = new Transition();
  readonly path: PreviewPath = new PreviewPath((surfaceId): void => this.setSurface(surfaceId));
  readonly scopes: Scopes = new Scopes();
  readonly rates: Rates = new Rates((surface) =>
    surface === 'viewfinder' ? this.path.pace() : this.scopes.pace(surface),
  );
  /** The chosen camera was another device's, and has gone or will not run. */
  onRemoteLost: () => void = (): void => {};
  @Trace private wanted: CameraInfo | undefined = undefined;
  /** Kept between sessions, so that the surface does not change shape while the camera is off. */
  @Trace private frame: Extent = { width: 4, height: 3 };
  private wantedLocally: CameraInfo | undefined = undefined;
  private surfaceId: string | undefined = undefined;
  private framesFlowing: boolean = false;
  private readonly facesExpiry: Alarm = new Alarm();
  private readonly screen: AppWindow;
  private readonly request: (mode: CameraMode) => StreamRequest;
  private readonly effects: (mode: CameraMode) => Effects;

  constructor(
    createSession: SessionFactory,
    screen: AppWindow,
    request: (mode: CameraMode) => StreamRequest,
    effects: (mode: CameraMode) => Effects,
  ) {
    this.screen = screen;
    this.request = request;
    this.effects = effects;
    this.owner = new CameraOwner(createSession, {
      onState: (state): void => this.show(state),
      onFirstFrame: (): void => {
        this.framesFlowing = true;
        this.liftCoverIfLive();
      },
      onFaces: (faces): void => this.showFaces(faces),
    });
    screen.onRotate = (): void => this.turnPreview();
  }

  /** The camera that runs, or is about to. */
  get camera(): CameraInfo | undefined {
    return chooseCamera(this.cameras, this.wanted);
  }

  get showsRunningCamera(): boolean {
    return this.framesFlowing;
  }

  get onOneStream(): boolean {
    return this.state.phase === 'running' && this.state.plan?.analysis === undefined;
  }

  get orientation(): Orientation {
    const info = this.state.camera ?? this.camera;
    return info === undefined ? { turn: 90, mirrored: false } : viewOrientation(info, this.screen.rotation);
  }

  /** The proportions that the surface must have on screen, or the picture would be stretched. */
  get shape(): Extent {
    return turned(this.frame, this.orientation.turn);
  }

  /** The system turns no preview on a landscape panel, so there the surface itself is turned, by this much. */
  get surfaceTurn(): number {
    const view = this.orientation;
    return this.screen.landscapePanel ? wrapDegrees(view.mirrored ? -view.turn : view.turn) : 0;
  }

  setCameras(cameras: CameraInfo[]): void {
    this.cameras = cameras;
    this.owner.want((wish) => {
      wish.cameras = cameras;
    });
    if (!cameras.some((info) => info.id === this.wanted?.id)) {
      this.leaveRemote();
    }
  }

  setMode(mode: CameraMode): void {
    if (mode !== this.mode) {
      this.mode = mode;
      this.applyBehindCover('blur');
    }
  }

  selectCamera(info: CameraInfo): void {
    const before = this.camera;
    this.wanted = info;
    this.wantedLocally = isRemote(info.device) ? this.wantedLocally : info;
    if (info.id !== before?.id) {
      this.applyBehindCover(info.facing === before?.facing ? 'blur' : 'flip');
    }
  }

  switchCamera(): void {
    const current = this.camera;
    if (current !== undefined) {
      this.selectCamera(nextCamera(this.cameras, current));
    }
  }

  /** `point` is in view space. */
  aimAt(point: Point, lock: boolean): void {
    this.adjustments.aimAt(point, this.orientation, lock);
  }

  /** Passes the choices that rebuild the session on to the owner. */
  apply(): void {
    if (!this.transition.snapping) {
      this.path.want(this.effects(this.mode));
      this.owner.want((wish) => {
        wish.camera = this.wanted;
        wish.streams = this.request(this.mode);
      });
    }
  }

  applyBehindCover(kind: CoverKind): void {
    if (this.state.phase === 'running') {
      this.transition.cover(
        kind,
        () => this.lastShown(),
        () => this.apply(),
      );
    } else {
      this.apply();
    }
  }

  async snapshot(orientation: Orientation): Promise<Picture | undefined> {
    const size = this.state.plan?.preview.size;
    return this.surfaceId === undefined || size === undefined
      ? undefined
      : await takeSnapshot(this.surfaceId, size, orientation);
  }

  /** As the user sees it. On the GL path that has the look, and is turned already. */
  private async lastShown(): Promise<Picture | undefined> {
    const windowId = this.path.windowId;
    return windowId === undefined
      ? await this.snapshot(this.orientation)
      : await takeSnapshot(windowId, this.surfacePixels, { turn: this.surfaceTurn, mirrored: false });
  }

  private get surfacePixels(): Extent {
    return turned(this.shape, this.surfaceTurn);
  }

  private setSurface(surfaceId: string | undefined): void {
    this.surfaceId = surfaceId;
    this.owner.want((wish) => {
      wish.surfaceId = surfaceId;
    });
  }

  private show(state: CameraState): void {
    const previous = this.state;
    this.state = state;
    if (state.plan !== undefined) {
      this.frame = { width: state.plan.preview.size.width, height: state.plan.preview.size.height };
      this.path.resize(this.surfacePixels);
    }
    if (state.controls !== undefined && state.camera !== undefined) {
      if (state.controls !== previous.controls) {
        this.turnPreview();
      }
      this.adjustments.bind(state.controls, state.camera.id);
    } else {
      this.framesFlowing = this.framesFlowing && previous.phase === 'starting' && state.phase === 'starting';
      this.adjustments.unbind(state.phase === 'starting');
      this.showFaces([]);
    }
    this.liftCoverIfLive();
    // A peer that drops out of range fails its camera long before the system takes that off the list.
    if (state.problem !== undefined && state.problem !== 'noPermission' && !this.transition.snapping) {
      this.leaveRemote();
    }
  }

  /** Unlike a local camera, a remote one does not come back by itself: its link may come and go. */
  private leaveRemote(): void {
    if (this.wanted !== undefined && isRemote(this.wanted.device)) {
      this.wanted = this.wantedLocally;
      this.onRemoteLost();
      this.apply();
    }
  }

  private turnPreview(): void {
    this.path.resize(this.surfacePixels);
    if (!this.screen.landscapePanel) {
      this.state.controls?.setDisplayRotation(this.screen.rotation);
    }
  }

  private liftCoverIfLive(): void {
    if (this.state.phase === 'running' ? this.framesFlowing : this.state.phase !== 'starting') {
      this.transition.lift();
    }
  }

  private showFaces(faces: camera.Rect[]): void {
    if (faces.length > 0) {
      this.facesExpiry.set(FACES_LAST_MS, () => this.showFaces([]));
    }
    if (faces.length > 0 || this.faces.length > 0) {
      this.faces = faces.map((face) => faceToView(face, this.orientation));
    }
  }
}
