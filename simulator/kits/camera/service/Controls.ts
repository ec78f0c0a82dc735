import type { Pixels } from '../../../core/Pixels';
import type { Range } from '../../../devices/DeviceProfile';
import type { Optics } from '../../../scenes/framing';
import { type Camera, opticsOf } from './Camera';
import { demand, NOT_ALLOWED } from './CameraError';

export interface Point {
  x: number;
  y: number;
}

/** In the order of their numbers, which the ArkTS and the C API share. */
const FLASH_MODES = ['off', 'on', 'auto', 'torch'] as const;
const FOCUS_MODES = ['manual', 'continuous', 'once', 'locked'] as const;
const EXPOSURE_MODES = ['locked', 'once', 'continuous'] as const;
const STABILISATION_MODES = ['off', 'low', 'middle', 'high', 'auto'] as const;

const DISPLAY_GAMMA = 2.2;
const LAMP_GAIN = 1.25;
const DARK_LEVEL = 50;

const clamp = (value: number, [min, max]: Range): number => Math.min(max, Math.max(min, value));

/** The settings of a committed session, as the driver has them. */
export class Controls {
  zoom = 1;
  exposureBias = 0;
  flash: (typeof FLASH_MODES)[number] = 'off';
  focus: (typeof FOCUS_MODES)[number] = 'continuous';
  exposure: (typeof EXPOSURE_MODES)[number] = 'continuous';
  stabilisation: (typeof STABILISATION_MODES)[number] = 'off';
  /** In fractions of the sensor's picture. */
  focusPoint: Point | undefined;
  meteringPoint: Point | undefined;

  constructor(private readonly camera: Camera) {}

  getZoomRatioRange(): Range | undefined {
    return this.camera.profile.zoom && [...this.camera.profile.zoom];
  }

  setZoomRatio(ratio: number): void {
    this.zoom = clamp(ratio, this.getZoomRatioRange() ?? [1, 1]);
  }

  hasFlash(): boolean {
    return this.camera.profile.flash !== 'none';
  }

  isFlashModeSupported(mode: number): boolean {
    return this.hasFlash() && mode in FLASH_MODES;
  }

  setFlashMode(mode: number): void {
    demand(this.isFlashModeSupported(mode), NOT_ALLOWED, 'the camera lacks that flash mode');
    this.flash = FLASH_MODES[mode];
  }

  isFocusModeSupported(mode: number): boolean {
    return this.camera.profile.focus && mode in FOCUS_MODES;
  }

  setFocusMode(mode: number): void {
    demand(this.isFocusModeSupported(mode), NOT_ALLOWED, 'the camera lacks that focus mode');
    this.focus = FOCUS_MODES[mode];
  }

  /** Dropped without an error while the focus is continuous. */
  setFocusPoint(point: Point): void {
    if (this.focus !== 'continuous') {
      this.focusPoint = this.onSensor(point);
    }
  }

  isExposureModeSupported(mode: number): boolean {
    return this.getExposureBiasRange() !== undefined && mode in EXPOSURE_MODES;
  }

  setExposureMode(mode: number): void {
    demand(this.isExposureModeSupported(mode), NOT_ALLOWED, 'the camera lacks that exposure mode');
    this.exposure = EXPOSURE_MODES[mode];
  }

  setMeteringPoint(point: Point): void {
    this.meteringPoint = this.onSensor(point);
  }

  getExposureBiasRange(): Range | undefined {
    return this.camera.profile.exposureBias && [...this.camera.profile.exposureBias];
  }

  setExposureBias(stops: number): void {
    const range = this.getExposureBiasRange();
    demand(range, NOT_ALLOWED, 'the camera has no exposure bias');
    this.exposureBias = clamp(stops, range);
  }

  isVideoStabilizationModeSupported(mode: number): boolean {
    return this.camera.profile.stabilisation && mode in STABILISATION_MODES;
  }

  setVideoStabilizationMode(mode: number): void {
    demand(this.isVideoStabilizationModeSupported(mode), NOT_ALLOWED, 'the camera lacks that stabilisation');
    this.stabilisation = STABILISATION_MODES[mode];
  }

  /** Whether the lamp lights a photo of this scene. */
  flashes(scene: Pixels): boolean {
    const wanted = this.flash === 'auto' ? isDark(scene) : this.flash !== 'off';
    return wanted && this.camera.profile.flash === 'working';
  }

  optics(lit = this.flash === 'torch' && this.camera.profile.flash === 'working'): Optics {
    return opticsOf(this.camera, this.zoom, 2 ** (this.exposureBias / DISPLAY_GAMMA) * (lit ? LAMP_GAIN : 1));
  }

  private onSensor(point: Point): Point {
    const [x, y] = [point.x, point.y].map((value) => clamp(value, [0, 1]));
    return { x: this.camera.profile.position === 'front' ? 1 - x : x, y };
  }
}

function isDark({ data }: Pixels): boolean {
  const samples = 256;
  const green = (_: unknown, index: number): number => data[Math.floor((index * data.length) / samples / 4) * 4 + 1];
  return Array.from({ length: samples }, green).reduce((a, b) => a + b) / samples < DARK_LEVEL;
}
