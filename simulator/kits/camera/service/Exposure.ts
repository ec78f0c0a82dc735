import type { Pixels } from '../../../core/Pixels';
import type { Fix, QuarterTurn } from '../../../core/World';
import type { Size } from '../../../devices/DeviceProfile';
import { cameraPhoto } from '../../../scenes/exposure';
import { type Optics, quarterTurn } from '../../../scenes/framing';
import type { SceneView } from '../../../scenes/Scene';
import { fromPixels } from '../../image/sharpPixels';
import type { Camera } from './Camera';
import type { Controls } from './Controls';

export interface CaptureSetting {
  /** 0 is high, 1 medium and 2 low. */
  quality?: number;
  rotation?: number;
  mirror?: boolean;
  location?: Fix;
}

const JPEG_QUALITIES = [95, 85, 70];
/** The EXIF orientation for each clockwise turn: without a mirror after it, and with one. */
const ORIENTATIONS = { 0: [1, 2], 90: [6, 5], 180: [3, 4], 270: [8, 7] };

/** What the sensor saw at one capture, which can be developed at any size. */
export class Exposure {
  private readonly view: SceneView;
  private readonly optics: Optics;
  private readonly rotation: QuarterTurn;
  private readonly mirror: boolean;
  private readonly tags: Record<string, string>;

  constructor(
    private readonly camera: Camera,
    controls: Controls,
    private readonly setting: CaptureSetting,
    private readonly size: Size,
    at: Date,
  ) {
    this.view = camera.view();
    const flashed = controls.flashes(this.view.pixels);
    this.optics = controls.optics(flashed);
    // The service adds the sensor's own turn, except for a remote camera.
    this.rotation = quarterTurn((setting.rotation ?? 0) + (camera.remote ? 0 : camera.profile.orientation));
    this.mirror = camera.profile.mirror && (setting.mirror ?? false);
    this.tags = {
      DateTimeOriginal: at.toISOString().slice(0, 19).replaceAll('-', ':').replace('T', ' '),
      DigitalZoomRatio: rational(controls.zoom),
      ExposureBiasValue: rational(controls.exposureBias),
      Flash: flashed ? '1' : '0',
    };
  }

  /** As a viewer would show it, with each side divided by `reduction`. */
  pixels(reduction: number): Promise<Pixels> {
    return cameraPhoto(this.view, this.optics, this.reduced(reduction), this.rotation, this.mirror);
  }

  async jpeg(reduction = 1): Promise<Uint8Array> {
    const inTag = this.camera.driver.photoRotation === 'exif';
    const pixels = await (inTag
      ? cameraPhoto(this.view, this.optics, this.reduced(reduction), 0, false)
      : this.pixels(reduction));
    const { location, quality = 0 } = this.setting;
    return fromPixels(pixels)
      .removeAlpha()
      .withMetadata({ orientation: inTag ? ORIENTATIONS[this.rotation][Number(this.mirror)] : 1 })
      .withExif({
        IFD0: { Make: 'Twinlens simulator', Model: this.camera.profile.id.replace(/[^\x20-\x7e]/g, '?') },
        IFD2: this.tags,
        ...(location && { IFD3: gpsTags(location) }),
      })
      .jpeg({ quality: JPEG_QUALITIES[quality], optimiseCoding: false })
      .toBuffer();
  }

  private reduced(reduction: number): Size {
    return { width: Math.ceil(this.size.width / reduction), height: Math.ceil(this.size.height / reduction) };
  }
}

function rational(value: number): string {
  return `${Math.round(value * 1000)}/1000`;
}

function gpsTags({ latitude, longitude, altitude }: Fix): Record<string, string> {
  const sexagesimal = (degrees: number): string => {
    const seconds = Math.abs(degrees) * 3600;
    return `${Math.floor(seconds / 3600)}/1 ${Math.floor(seconds / 60) % 60}/1 ${rational(seconds % 60)}`;
  };
  return {
    GPSLatitudeRef: latitude < 0 ? 'S' : 'N',
    GPSLatitude: sexagesimal(latitude),
    GPSLongitudeRef: longitude < 0 ? 'W' : 'E',
    GPSLongitude: sexagesimal(longitude),
    GPSAltitude: rational(Math.abs(altitude)),
  };
}
