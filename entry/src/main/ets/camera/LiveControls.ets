import { camera } from '@kit.CameraKit';
import { Point } from '../platform/Geometry';
import { attempt } from '../platform/Log';

export type FlashSetting = 'off' | 'auto' | 'on';

export interface Range {
  least: number;
  most: number;
}

/** What the running camera can do. The screen hides whatever is missing here. */
export class Abilities {
  zoom: Range | undefined = undefined;
  exposureBias: Range | undefined = undefined;
  flash: FlashSetting[] = [];
  torch: boolean = false;
  focus: boolean = false;
  metering: boolean = false;
}

/** The parts of a committed session that can be adjusted while it runs. */
export interface Adjustable {
  flash: camera.Flash | undefined;
  zoom: camera.Zoom;
  focus: camera.Focus;
  exposure: camera.AutoExposure;
  turnPreview: (displayRotation: number) => void;
}

function flashMode(setting: FlashSetting): camera.FlashMode {
  if (setting === 'off') {
    return camera.FlashMode.FLASH_MODE_CLOSE;
  }
  return setting === 'on' ? camera.FlashMode.FLASH_MODE_OPEN : camera.FlashMode.FLASH_MODE_AUTO;
}

/** A camera without the range answers undefined, an empty list or a single value twice. */
function toRange(ends: number[] | undefined): Range | undefined {
  return ends !== undefined && ends.length === 2 && ends[0] < ends[1] ? { least: ends[0], most: ends[1] } : undefined;
}

/** The settings that apply without a rebuild. A refused one is logged, and the camera keeps running. */
export class LiveControls {
  readonly abilities: Abilities = new Abilities();
  private readonly session: Adjustable;

  constructor(session: Adjustable) {
    this.session = session;
    const settings: FlashSetting[] = ['off', 'auto', 'on'];
    const abilities = this.abilities;
    abilities.zoom = toRange(attempt('reading the zoom range', () => session.zoom.getZoomRatioRange()));
    abilities.exposureBias = toRange(attempt('reading the bias range', () => session.exposure.getExposureBiasRange()));
    abilities.flash = settings.filter((setting) => this.hasFlashMode(flashMode(setting)));
    abilities.torch = this.hasFlashMode(camera.FlashMode.FLASH_MODE_ALWAYS_OPEN);
    abilities.focus = this.hasFocusMode(camera.FocusMode.FOCUS_MODE_AUTO);
    abilities.metering =
      this.hasExposureMode(camera.ExposureMode.EXPOSURE_MODE_AUTO) ||
      this.hasExposureMode(camera.ExposureMode.EXPOSURE_MODE_CONTINUOUS_AUTO);
  }

  setDisplayRotation(degrees: number): void {
    attempt('turning the preview', () => this.session.turnPreview(degrees));
  }

  setZoom(ratio: number): void {
    if (this.abilities.zoom !== undefined) {
      attempt('zooming', () => this.session.zoom.setZoomRatio(ratio));
    }
  }

  setExposureBias(stops: number): void {
    if (this.abilities.exposureBias !== undefined) {
      attempt('setting the exposure', () => this.session.exposure.setExposureBias(stops));
    }
  }

  setLight(flash: FlashSetting, torch: boolean): void {
    const wanted = torch ? camera.FlashMode.FLASH_MODE_ALWAYS_OPEN : flashMode(flash);
    const mode = [wanted, camera.FlashMode.FLASH_MODE_CLOSE].find((candidate) => this.hasFlashMode(candidate));
    if (mode !== undefined) {
      attempt('setting the flash', () => this.session.flash?.setFlashMode(mode));
    }
  }

  /** Focuses once on `point` and meters there. */
  aimAt(point: Point): void {
    // In continuous mode the framework drops a focus point without an error, so the mode changes first.
    if (this.setFocusMode(camera.FocusMode.FOCUS_MODE_AUTO)) {
      attempt('focusing', () => this.session.focus.setFocusPoint({ x: point.x, y: point.y }));
    }
    this.meterAt(point);
  }

  /** Focus already stays put after `aimAt`; this holds the exposure too. */
  lockExposure(): void {
    this.setExposureMode(camera.ExposureMode.EXPOSURE_MODE_LOCKED);
  }

  followScene(): void {
    this.setFocusMode(camera.FocusMode.FOCUS_MODE_CONTINUOUS_AUTO);
    this.meterAt({ x: 0.5, y: 0.5 });
  }

  private meterAt(point: Point): void {
    if (
      this.setExposureMode(camera.ExposureMode.EXPOSURE_MODE_CONTINUOUS_AUTO) ||
      this.setExposureMode(camera.ExposureMode.EXPOSURE_MODE_AUTO)
    ) {
      attempt('metering', () => this.session.exposure.setMeteringPoint({ x: point.x, y: point.y }));
    }
  }

  private setFocusMode(mode: camera.FocusMode): boolean {
    const supported = this.hasFocusMode(mode);
    if (supported) {
      attempt('setting the focus mode', () => this.session.focus.setFocusMode(mode));
    }
    return supported;
  }

  private setExposureMode(mode: camera.ExposureMode): boolean {
    const supported = this.hasExposureMode(mode);
    if (supported) {
      attempt('setting the exposure mode', () => this.session.exposure.setExposureMode(mode));
    }
    return supported;
  }

  private hasFlashMode(mode: camera.FlashMode): boolean {
    const flash = this.session.flash;
    return attempt('asking for a flash', () => flash?.hasFlash() && flash.isFlashModeSupported(mode)) ?? false;
  }

  private hasFocusMode(mode: camera.FocusMode): boolean {
    return attempt('asking for a focus mode', () => this.session.focus.isFocusModeSupported(mode)) ?? false;
  }

  private hasExposureMode(mode: camera.ExposureMode): boolean {
    return attempt('asking for an exposure mode', () => this.session.exposure.isExposureModeSupported(mode)) ?? false;
  }
}
