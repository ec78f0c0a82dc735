import { FrameAnalysis, LevelScope, LumaScope, Pace, SurfaceSize } from 'libentry.so';
import { Orientation } from '../platform/Geometry';
import { attempt } from '../platform/Log';

export type ScopeKind = 'histogram' | 'waveform' | 'level';

interface Slot {
  kind: ScopeKind;
  surfaceId: string;
  pixels: SurfaceSize;
  luma?: LumaScope;
  level?: LevelScope;
}

/** The scopes that C++ draws. Each ticks only while it has a surface and can be seen. */
export class Scopes {
  private slots: Slot[] = [];
  private visible: boolean = false;
  private horizon: number = 0;

  attach(kind: ScopeKind, surfaceId: string, pixels: SurfaceSize): void {
    const slot: Slot = { kind, surfaceId, pixels };
    this.slots.push(slot);
    if (this.visible) {
      this.start(slot);
    }
  }

  detach(surfaceId: string): void {
    this.slots.filter((slot) => slot.surfaceId === surfaceId).forEach((slot) => this.stop(slot));
    this.slots = this.slots.filter((slot) => slot.surfaceId !== surfaceId);
  }

  /** ArkUI builds nothing in the background, so the components cannot be left to end their scopes. */
  setVisible(visible: boolean): void {
    if (visible !== this.visible) {
      this.visible = visible;
      this.slots.forEach((slot) => (visible ? this.start(slot) : this.stop(slot)));
    }
  }

  show(analysis: FrameAnalysis | undefined, view: Orientation): void {
    if (analysis !== undefined) {
      this.slots.forEach((slot): void => slot.luma?.show(analysis, view.turn, view.mirrored));
    }
  }

  /** The horizon's angle on the screen, clockwise. */
  aimLevel(degrees: number): void {
    this.horizon = degrees;
    this.slots.forEach((slot): void => slot.level?.aim(degrees));
  }

  pace(kind: ScopeKind): Pace | undefined {
    const slot = this.slots.filter((each) => each.kind === kind).pop();
    return slot?.luma?.pace() ?? slot?.level?.pace();
  }

  private start(slot: Slot): void {
    attempt(`starting the ${slot.kind}`, () => {
      if (slot.kind === 'level') {
        slot.level = new LevelScope(slot.surfaceId, slot.pixels, this.horizon);
      } else {
        slot.luma = new LumaScope(slot.surfaceId, slot.pixels, slot.kind);
      }
    });
  }

  private stop(slot: Slot): void {
    slot.luma?.release();
    slot.level?.release();
    slot.luma = undefined;
    slot.level = undefined;
  }
}
