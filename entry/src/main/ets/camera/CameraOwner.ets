import { camera } from '@kit.CameraKit';
import { logFailure } from '../platform/Log';
import { chooseCamera } from './CameraChoice';
import { CameraInfo, offerFor } from './CameraInfo';
import { CameraProblem, CameraState, CameraWish, isTakenByAnotherApp } from './CameraState';
import { FirstFrameWatch } from './FirstFrameWatch';
import { LiveControls } from './LiveControls';
import { Retries } from './Retries';
import { CloseReason, PlanRefused, Session, SessionFactory } from './Session';
import { planKey, planStreams, StreamPlan } from './StreamPlan';

/** A session that ran this long was healthy, so its failure starts a fresh round of retries. */
const HEALTHY_MS = 5000;

export interface OwnerListener {
  onState: (state: CameraState) => void;
  onFirstFrame: () => void;
  onFaces: (faces: camera.Rect[]) => void;
}

interface Target {
  camera: CameraInfo;
  plan: StreamPlan;
  key: string;
}

interface Held {
  session: Session;
  target: Target;
  surfaceId?: string;
  controls?: LiveControls;
  startedAt?: number;
  /** Set when the session must go, whatever is wanted. */
  ended?: CloseReason;
}

/**
 * The only code that opens or closes a camera. Everything else changes the wish. One loop takes a single step
 * towards it and then looks at the wish again, so steps never overlap and the newest wish wins.
 */
export class CameraOwner {
  private readonly wish: CameraWish = new CameraWish();
  private readonly createSession: SessionFactory;
  private readonly listener: OwnerListener;
  private readonly retries: Retries = new Retries((): void => this.wake());
  private readonly refusedPlans: Set<string> = new Set();
  private readonly firstFrames: FirstFrameWatch = new FirstFrameWatch();
  private held: Held | undefined = undefined;
  private pins: number = 0;
  private loop: Promise<void> | undefined = undefined;
  private stale: boolean = false;

  constructor(createSession: SessionFactory, listener: OwnerListener) {
    this.createSession = createSession;
    this.listener = listener;
  }

  want(change: (wish: CameraWish) => void): void {
    const before = this.subject();
    change(this.wish);
    if (this.held !== undefined && !this.wish.visible) {
      // In the background the service closes the camera without a word, even if the app returns at once.
      this.held.ended = this.held.ended ?? 'away';
    }
    if (this.subject() !== before) {
      this.retry();
    }
    this.wake();
  }

  /** Forgets every failure and refusal. */
  retry(): void {
    this.retries.reset();
    this.refusedPlans.clear();
    this.wake();
  }

  /** Replaces the session with a like one, as after a recording, which uses up its recorder. */
  rebuild(): void {
    if (this.held !== undefined) {
      this.held.ended = this.held.ended ?? 'replaced';
    }
    this.wake();
  }

  /** Puts off replacing the session until the result is called, so that a photo on its way is not dropped. */
  pin(): () => void {
    this.pins++;
    return (): void => {
      this.pins--;
      this.wake();
    };
  }

  availabilityChanged(cameraId: string, available: boolean): void {
    if (cameraId === this.wantedCamera()?.id) {
      this.retries.availabilityChanged(available);
    }
  }

  /** Resolves when the loop has nothing more to do for now. */
  settled(): Promise<void> {
    return this.loop ?? Promise.resolve();
  }

  private wantedCamera(): CameraInfo | undefined {
    return chooseCamera(this.wish.cameras, this.wish.camera);
  }

  /** What failures count against. When it changes, they no longer say anything. */
  private subject(): string {
    return [this.wish.visible, this.wish.permitted, this.wantedCamera()?.id, this.wish.streams.mode].join(' ');
  }

  private wake(): void {
    this.stale = true;
    this.loop = this.loop ?? this.run();
  }

  private async run(): Promise<void> {
    // Lets the caller finish first, so that several changes in a row count as one wish.
    await Promise.resolve();
    while (this.stale) {
      this.stale = false;
      const subject = this.subject();
      try {
        await this.step();
      } catch (error) {
        this.stepFailed(error, subject);
      }
    }
    this.loop = undefined;
  }

  private async step(): Promise<void> {
    const target = this.target();
    const held = this.held;
    const reason = held === undefined ? undefined : this.reasonToClose(held, target);
    if (held !== undefined && reason !== undefined) {
      if (reason !== 'replaced' || this.pins === 0) {
        await this.close(held, reason, target);
      }
    } else if (target === undefined) {
      this.report(undefined);
    } else if (held === undefined) {
      await this.open(target);
    } else if (held.controls === undefined) {
      await this.start(held, target);
    } else {
      this.attachSurface(held);
      if (held.surfaceId !== undefined) {
        this.firstFrames.expectFrame(target.camera.id, () => this.sessionFailed(new Error('no frame came')));
      }
      this.listener.onState({
        phase: 'running',
        camera: target.camera,
        plan: target.plan,
        controls: held.controls,
        fellBack: this.refusedPlans.size > 0,
      });
    }
  }

  private candidates(): Target[] {
    const info = this.wantedCamera();
    const streams = this.wish.streams;
    return info === undefined
      ? []
      : planStreams(offerFor(info, streams.mode), streams).map(
          (plan): Target => ({ camera: info, plan, key: `${info.id} ${planKey(plan)}` }),
        );
  }

  private problem(): CameraProblem | undefined {
    if (this.wantedCamera() === undefined) {
      return 'noCamera';
    }
    if (!this.wish.permitted) {
      return 'noPermission';
    }
    return this.candidates().length === 0 ? 'unsupported' : this.retries.problem;
  }

  private target(): Target | undefined {
    const possible = this.wish.visible && this.problem() === undefined;
    return possible ? this.candidates().find((target) => !this.refusedPlans.has(target.key)) : undefined;
  }

  private reasonToClose(held: Held, target: Target | undefined): CloseReason | undefined {
    if (!this.wish.visible) {
      return 'away';
    }
    if (target === undefined || !this.wish.cameras.some((info) => info.id === held.target.camera.id)) {
      return 'lost';
    }
    if (held.surfaceId !== undefined && held.surfaceId !== this.wish.surfaceId) {
      return held.ended ?? 'replaced';
    }
    // An open camera whose streams are not built yet can still take any plan of its mode.
    const fits =
      held.controls !== undefined
        ? held.target.key === target.key
        : held.target.camera.id === target.camera.id && held.target.plan.mode === target.plan.mode;
    return held.ended ?? (fits ? undefined : 'replaced');
  }

  private report(target: Target | undefined): void {
    const problem = this.wish.visible ? this.problem() : undefined;
    this.listener.onState(
      target !== undefined
        ? { phase: 'starting', camera: target.camera, plan: target.plan }
        : { phase: problem === undefined ? 'off' : 'blocked', problem },
    );
  }

  private async open(target: Target): Promise<void> {
    this.report(target);
    if (this.retries.pausing) {
      return;
    }
    const current = (): boolean => this.held?.session === session && this.held.ended === undefined;
    const session: Session = this.createSession(target.camera, target.plan.mode, {
      onFirstFrame: (): void => (current() ? this.firstFrameCame(target) : undefined),
      onFaces: (faces: camera.Rect[]): void => (current() ? this.listener.onFaces(faces) : undefined),
      onError: (error: Error): void => (current() ? this.sessionFailed(error) : undefined),
    });
    this.held = { session, target };
    await session.open();
    this.stale = true;
  }

  private async start(held: Held, target: Target): Promise<void> {
    this.report(target);
    if (this.wish.surfaceId !== undefined || held.session.canStartWithoutSurface(target.plan)) {
      held.target = target;
      held.surfaceId = this.wish.surfaceId;
      held.startedAt = Date.now();
      held.controls = await held.session.start(target.plan, held.surfaceId);
      this.stale = true;
    }
  }

  private attachSurface(held: Held): void {
    if (held.surfaceId === undefined && this.wish.surfaceId !== undefined) {
      held.surfaceId = this.wish.surfaceId;
      held.session.attach(held.surfaceId);
    }
  }

  private async close(held: Held, reason: CloseReason, next: Target | undefined): Promise<void> {
    this.held = undefined;
    this.firstFrames.reset();
    this.stale = true;
    this.report(next);
    await held.session.close(reason);
  }

  private firstFrameCame(target: Target): void {
    this.firstFrames.frameCame(target.camera.id);
    this.listener.onFirstFrame();
  }

  private stepFailed(error: Error | undefined, subject: string): void {
    logFailure('starting the camera', error);
    const held = this.held;
    this.stale = true;
    const alreadyEnded = held?.ended !== undefined;
    if (held !== undefined) {
      held.ended = held.ended ?? 'lost';
    }
    if (alreadyEnded || subject !== this.subject()) {
      return;
    }
    if (held !== undefined && error instanceof PlanRefused) {
      this.refusedPlans.add(held.target.key);
      if (this.target() !== undefined) {
        return;
      }
      this.refusedPlans.clear();
    }
    this.retries.failed(isTakenByAnotherApp(error, held?.startedAt === undefined) ? 'inUse' : 'failed');
  }

  private sessionFailed(error: Error): void {
    logFailure('the running camera', error);
    const held = this.held as Held;
    held.ended = 'lost';
    if (Date.now() - (held.startedAt ?? Date.now()) > HEALTHY_MS) {
      this.retries.reset();
    }
    if (isTakenByAnotherApp(error, false)) {
      this.retries.taken();
    } else {
      this.retries.failed('failed');
    }
    this.wake();
  }
}
