import { Pace } from 'libentry.so';
import { Alarm } from '../platform/Time';
import { ScopeKind } from './Scopes';

export type SurfaceName = 'viewfinder' | ScopeKind;

const SURFACES: SurfaceName[] = ['viewfinder', 'histogram', 'waveform', 'level'];
const SAMPLE_MS = 1000;

export interface Rate {
  surface: SurfaceName;
  hertz: number;
  /** Since the surface began to be drawn. */
  dropped: number;
}

/** How often each surface that C++ draws was really drawn in the last second. */
@ObservedV2
export class Rates {
  @Trace rates: Rate[] = [];
  private drawnBefore: Map<SurfaceName, number> = new Map();
  private sampledAt: number = 0;
  private readonly next: Alarm = new Alarm();
  private readonly paceOf: (surface: SurfaceName) => Pace | undefined;

  constructor(paceOf: (surface: SurfaceName) => Pace | undefined) {
    this.paceOf = paceOf;
  }

  follow(following: boolean): void {
    if (following && !this.next.pending) {
      this.sample();
    } else if (!following && this.next.pending) {
      this.next.cancel();
      this.drawnBefore.clear();
      this.rates = [];
    }
  }

  private sample(): void {
    const seconds = (Date.now() - this.sampledAt) / 1000;
    const drawn: Map<SurfaceName, number> = new Map();
    const rates: Rate[] = [];
    for (const surface of SURFACES) {
      const pace = this.paceOf(surface);
      if (pace === undefined) {
        continue;
      }
      drawn.set(surface, pace.drawn);
      // A surface that is new, or was made again, has no whole second to show yet.
      const frames = pace.drawn - (this.drawnBefore.get(surface) ?? Infinity);
      if (frames >= 0 && seconds > 0) {
        rates.push({ surface, hertz: frames / seconds, dropped: pace.dropped });
      }
    }
    this.rates = rates;
    this.drawnBefore = drawn;
    this.sampledAt = Date.now();
    this.next.set(SAMPLE_MS, () => this.sample());
  }
}
