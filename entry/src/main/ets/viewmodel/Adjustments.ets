import { viewToFocusPoint } from '../camera/Coordinates';
import { Abilities, FlashSetting, LiveControls } from '../camera/LiveControls';
import { clamp, Orientation, Point } from '../platform/Geometry';
import { Alarm } from '../platform/Time';

/** How long a tap's focus and exposure hold before the camera follows the scene again. */
const AIM_HOLDS_MS = 5000;
/** Time for the exposure to settle on the chosen spot before it is locked. */
const SETTLE_MS = 400;

/** What the user has set on the running camera. It outlives a session, and is applied to the next one. */
@ObservedV2
export class Adjustments {
  @Trace abilities: Abilities = new Abilities();
  @Trace zoom: number = 1;
  @Trace torch: boolean = false;
  @Trace exposureBias: number = 0;
  /** Where the user tapped, in view space. */
  @Trace aim: Point | undefined = undefined;
  @Trace locked: boolean = false;
  private controls: LiveControls | undefined = undefined;
  private cameraId: string = '';
  private flash: FlashSetting = 'off';
  private zoomAtPinch: number = 1;
  private readonly next: Alarm = new Alarm();

  /** The abilities stay while one session gives way to the next, so that the buttons do not blink. */
  unbind(keepAbilities: boolean): void {
    this.controls = undefined;
    this.releaseAim();
    if (!keepAbilities) {
      this.abilities = new Abilities();
      this.torch = false;
    }
  }

  bind(controls: LiveControls, cameraId: string): void {
    if (controls === this.controls) {
      return;
    }
    if (cameraId !== this.cameraId) {
      this.zoom = 1;
      this.torch = false;
    }
    this.controls = controls;
    this.cameraId = cameraId;
    this.abilities = controls.abilities;
    this.zoomTo(this.zoom);
    this.setFlash(this.flash);
    controls.followScene();
  }

  setFlash(flash: FlashSetting): void {
    this.flash = flash;
    this.controls?.setLight(flash, this.torch);
  }

  toggleTorch(): void {
    this.torch = !this.torch && this.abilities.torch;
    this.setFlash(this.flash);
  }

  zoomTo(ratio: number): void {
    const range = this.abilities.zoom;
    this.zoom = range === undefined ? 1 : clamp(ratio, range.least, range.most);
    this.controls?.setZoom(this.zoom);
  }

  beginPinch(): void {
    this.zoomAtPinch = this.zoom;
  }

  pinch(scale: number): void {
    this.zoomTo(this.zoomAtPinch * scale);
  }

  /** A tap while locked only unlocks. */
  aimAt(point: Point, view: Orientation, lock: boolean): void {
    const wasLocked = this.locked;
    this.releaseAim();
    if (this.controls === undefined || !(this.abilities.focus || this.abilities.metering) || (wasLocked && !lock)) {
      return;
    }
    this.aim = point;
    this.locked = lock;
    this.controls.aimAt(viewToFocusPoint(point, view));
    if (lock) {
      this.next.set(SETTLE_MS, () => this.controls?.lockExposure());
    } else {
      this.next.set(AIM_HOLDS_MS, () => this.releaseAim());
    }
  }

  setExposureBias(stops: number): void {
    this.exposureBias = stops;
    this.controls?.setExposureBias(stops);
    // Whoever sets the exposure means it for the next photo, so it stays until the next tap.
    if (!this.locked) {
      this.next.cancel();
    }
  }

  releaseAim(): void {
    this.next.cancel();
    if (this.aim !== undefined) {
      this.controls?.setExposureBias(0);
      this.controls?.followScene();
    }
    this.aim = undefined;
    this.locked = false;
    this.exposureBias = 0;
  }
}
