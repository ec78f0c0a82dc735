import { Recipe, sameRecipe } from '../looks/Recipe';
import { Alarm } from '../platform/Time';

/** Night modes take a few seconds. Past this, the user is better served by a working shutter. */
export const CAPTURE_LIMIT_MS = 6000;

/** One press of the shutter, from the call until a photo arrives or the time is up. */
export class Capture {
  readonly id: number;
  readonly look: Recipe | undefined;
  readonly deadline: Alarm = new Alarm();
  readonly onSettled: () => void;

  constructor(id: number, look: Recipe | undefined, onSettled: () => void) {
    this.id = id;
    this.look = look;
    this.onSettled = onSettled;
  }
}

/**
 * The captures that still owe a photo. API 13 does not say which capture a photo answers, so an arrival settles
 * the oldest. That is safe as long as all share one look: each photo is stored under an identity of its own.
 */
export class PendingCaptures {
  private pending: Capture[] = [];
  private nextId: number = 1;
  private onEmpty: () => void = (): void => {};

  hasOtherLookThan(look: Recipe | undefined): boolean {
    return this.pending.some((capture) => !sameRecipe(capture.look, look));
  }

  /** For one caller at a time, while a capture is pending. */
  emptied(): Promise<void> {
    return new Promise<void>((resolve) => {
      this.onEmpty = resolve;
    });
  }

  add(look: Recipe | undefined, onSettled: () => void, onTimeout: (capture: Capture) => void): Capture {
    const capture = new Capture(this.nextId++, look, onSettled);
    this.pending.push(capture);
    capture.deadline.set(CAPTURE_LIMIT_MS, () => {
      this.settle(capture);
      onTimeout(capture);
    });
    return capture;
  }

  /** Returns whether the capture was still pending. */
  settle(capture: Capture): boolean {
    if (!this.pending.includes(capture)) {
      return false;
    }
    this.pending = this.pending.filter((other) => other !== capture);
    capture.deadline.cancel();
    capture.onSettled();
    if (this.pending.length === 0) {
      this.onEmpty();
    }
    return true;
  }

  /** A photo that comes after its capture timed out finds nothing pending, and is kept all the same. */
  settleOldest(): Capture | undefined {
    const oldest: Capture | undefined = this.pending[0];
    return oldest !== undefined && this.settle(oldest) ? oldest : undefined;
  }

  /** Returns how many were pending. */
  settleAll(): number {
    return this.pending.slice().filter((capture) => this.settle(capture)).length;
  }
}
