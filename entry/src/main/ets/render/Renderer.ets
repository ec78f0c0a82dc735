import { GlViewfinder, Pace, ViewSettings } from 'libentry.so';
import { Recipe } from '../looks/Recipe';
import { errorCode } from '../platform/Errors';
import { Extent } from '../platform/Geometry';
import { attemptAsync, logFailure, logInfo } from '../platform/Log';

/** What is drawn over or into the camera's frames. Only the look also reaches the photo. */
export interface Effects {
  look: Recipe | undefined;
  peaking: boolean;
  zebra: boolean;
}

export interface RendererListener {
  /** `cameraSurfaceId` is now set. */
  onReady: () => void;
  /** With the platform's code, or 0. Nothing more is drawn. */
  onFailure: (code: number) => void;
}

/** One run of the GL viewfinder on one window. After `stop`, its listener hears nothing. */
export class Renderer {
  readonly windowId: string;
  cameraSurfaceId: string | undefined = undefined;
  private readonly listener: RendererListener;
  private readonly starting: Promise<void>;
  private native: GlViewfinder | undefined = undefined;
  private stopped: boolean = false;
  private view: ViewSettings = { width: 1, height: 1, strength: 0, peaking: false, zebra: false };
  private table: Promise<ArrayBuffer | undefined> | undefined = undefined;

  /** A window takes one EGL surface at a time, so it starts only once `windowFree` has resolved. */
  constructor(windowId: string, windowFree: Promise<void>, listener: RendererListener) {
    this.windowId = windowId;
    this.listener = listener;
    this.starting = windowFree.then(() => this.start());
  }

  /** `size` is in pixels. */
  show(effects: Effects, size: Extent): void {
    this.view = {
      width: size.width,
      height: size.height,
      strength: effects.look?.strength ?? 0,
      peaking: effects.peaking,
      zebra: effects.zebra,
    };
    this.native?.adjust(this.view);
    if (effects.look?.table !== this.table) {
      this.table = effects.look?.table;
      this.load(this.table);
    }
  }

  pace(): Pace | undefined {
    return this.native?.pace();
  }

  async stop(): Promise<void> {
    const native = this.native;
    this.native = undefined;
    this.stopped = true;
    await this.starting;
    await attemptAsync<void>('stopping the GL viewfinder', (): Promise<void> => native?.release() ?? Promise.resolve());
  }

  private start(): void {
    try {
      this.native = this.stopped
        ? undefined
        : new GlViewfinder(this.windowId, this.view, (event: string, detail: string, code: number): void =>
            this.hear(event, detail, code),
          );
    } catch (error) {
      logFailure('starting the GL viewfinder', error);
      this.listener.onFailure(errorCode(error) || 0);
    }
  }

  private async load(wanted: Promise<ArrayBuffer | undefined> | undefined): Promise<void> {
    const table = await Promise.resolve(wanted);
    await this.starting;
    if (wanted !== this.table) {
      return;
    }
    try {
      this.native?.setTable(table);
    } catch (error) {
      // A photo would be saved plain, so the look before this one must not stay on screen.
      logFailure('showing a look', error);
      this.native?.setTable(undefined);
    }
  }

  private hear(event: string, detail: string, code: number): void {
    if (this.stopped) {
      return;
    }
    if (event === 'ready') {
      this.cameraSurfaceId = detail;
      this.listener.onReady();
    } else {
      logInfo(`the GL viewfinder stopped: ${detail} (${code})`);
      this.listener.onFailure(code);
    }
  }
}
