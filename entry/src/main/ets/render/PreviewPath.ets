import { Pace } from 'libentry.so';
import { Extent } from '../platform/Geometry';
import { Effects, Renderer } from './Renderer';

/** One failure may be a reset of the GPU. A second one this soon means that GL does not work here. */
const SECOND_FAILURE_MS = 5000;

/**
 * The way from the camera to the screen: straight to an XComponent, or through GL while an effect needs that.
 * Each way has an XComponent of its own, because a surface that GL has drawn on never takes the camera again.
 */
@ObservedV2
export class PreviewPath {
  @Trace usesGl: boolean = false;
  /** The platform's code, while effects are wanted and GL has been given up. */
  @Trace failure: number | undefined = undefined;
  private effects: Effects | undefined = undefined;
  private pixels: Extent = { width: 1, height: 1 };
  private plainId: string | undefined = undefined;
  private glId: string | undefined = undefined;
  private cameraSurfaceId: string | undefined = undefined;
  private renderer: Renderer | undefined = undefined;
  private windowFree: Promise<void> = Promise.resolve();
  private closed: boolean = false;
  private failedAt: number = -Infinity;
  private readonly onCameraSurface: (surfaceId: string | undefined) => void;

  constructor(onCameraSurface: (surfaceId: string | undefined) => void) {
    this.onCameraSurface = onCameraSurface;
  }

  /** The surface that GL draws on, while it does. */
  get windowId(): string | undefined {
    return this.renderer?.windowId;
  }

  /** GL that was given up is tried again the next time that effects are turned on. */
  want(effects: Effects): void {
    this.effects = effects.look !== undefined || effects.peaking || effects.zebra ? effects : undefined;
    this.failure = this.effects === undefined ? undefined : this.failure;
    this.synchronise();
  }

  /** The frame's own size, as the surface shows it. The system scales it to the screen, as on the plain path. */
  resize(pixels: Extent): void {
    this.pixels = pixels;
    this.synchronise();
  }

  surfaceCreated(surfaceId: string, forGl: boolean): void {
    if (forGl) {
      this.glId = surfaceId;
    } else {
      this.plainId = surfaceId;
    }
    this.synchronise();
  }

  /** This may come after the surface that replaces it. */
  surfaceDestroyed(surfaceId: string): void {
    this.glId = this.glId === surfaceId ? undefined : this.glId;
    this.plainId = this.plainId === surfaceId ? undefined : this.plainId;
    this.synchronise();
  }

  pace(): Pace | undefined {
    return this.renderer?.pace();
  }

  close(): Promise<void> {
    this.closed = true;
    this.synchronise();
    return this.windowFree;
  }

  private synchronise(): void {
    const effects = this.failure === undefined ? this.effects : undefined;
    const windowId = effects === undefined || this.closed ? undefined : this.glId;
    this.usesGl = effects !== undefined;
    if (this.renderer?.windowId !== windowId) {
      this.stopRenderer();
    }
    if (effects !== undefined && windowId !== undefined) {
      this.renderer =
        this.renderer ??
        new Renderer(windowId, this.windowFree, {
          onReady: (): void => this.synchronise(),
          onFailure: (code): void => this.recover(code),
        });
      this.renderer.show(effects, this.pixels);
    }
    const surfaceId = effects === undefined ? this.plainId : this.renderer?.cameraSurfaceId;
    if (surfaceId !== this.cameraSurfaceId) {
      this.cameraSurfaceId = surfaceId;
      this.onCameraSurface(surfaceId);
    }
  }

  private stopRenderer(): void {
    this.windowFree = this.renderer?.stop() ?? this.windowFree;
    this.renderer = undefined;
  }

  private recover(code: number): void {
    this.stopRenderer();
    if (Math.abs(Date.now() - this.failedAt) < SECOND_FAILURE_MS) {
      this.failure = code;
    }
    this.failedAt = Date.now();
    this.synchronise();
  }
}
