import type { PixelFormat } from '../core/Surfaces';
import type { Box, QuarterTurn } from '../core/World';

export interface Size {
  width: number;
  height: number;
}

export interface StreamProfile extends Size {
  format: PixelFormat;
}

export interface ScreenProfile extends Size {
  dpi: number;
  refreshRate: number;
  /** The system's bars, in px. */
  insets: { top: number; bottom: number };
}

export type Range = [min: number, max: number];
export type PhotoRoute = 'photoAssetAvailable' | 'photoAvailable' | 'receiver';

export interface CameraProfile {
  id: string;
  position: 'back' | 'front' | 'unspecified';
  connection: 'built-in' | 'usb';
  orientation: QuarterTurn;
  rowAlign: number;
  preview: StreamProfile[];
  photo: StreamProfile[];
  video: StreamProfile[];
  /** The sets that a commit accepts, each with its letters in alphabetical order. */
  streams: string[];
  lens: 'default' | 'wide-angle' | 'ultra-wide' | 'telephoto' | 'true-depth';
  previewFrameRate: number;
  videoFrameRates: Range;
  zoom?: Range;
  /** `advertised` reports modes that change nothing. */
  flash: 'none' | 'advertised' | 'working';
  focus: boolean;
  exposureBias?: Range;
  mirror: boolean;
  stabilisation: boolean;
  faces: boolean;
  listedWhen: 'always' | 'open' | 'folded';
}

export interface DriverProfile {
  /** Routes that accept a capture and never deliver it. */
  silentRoutes: PhotoRoute[];
  photoRotation: 'pixels' | 'exif';
  /** Overrides the capacity of every ImageReceiver that the camera feeds. */
  queueSize?: number;
  lastRowPadded: boolean;
  /** Refuses to commit streams of different shapes. */
  oneAspectRatio: boolean;
  /** HDI 1.2 or later: sends `captureReady`, and refuses a capture before it. */
  captureReady: boolean;
  /** Offers prelaunch, quick thumbnails and deferred surfaces to system apps. */
  fastStart: boolean;
}

/** A device file with its defaults filled in. docs/device-files.md describes each key. */
export interface DeviceProfile {
  name: string;
  screen: ScreenProfile;
  foldedScreen?: ScreenProfile;
  dlp: boolean;
  systemApp: boolean;
  /** SL1 to SL5. It opens a peer's file only if that is labelled no higher: S1 for 1, S4 for 4 and 5. */
  securityLevel: number;
  /** Permissions that the maker of a system image has given the app beyond its manifest. */
  imageGrants: string[];
  twoStagePhoto: boolean;
  /** Whether a gallery app is installed. The media library is always there. */
  gallery: boolean;
  sensors: ('gravity' | 'accelerometer')[];
  driver: DriverProfile;
  cameras: CameraProfile[];
  /** Faces that are in every scene, beside those that a test places. */
  sceneFaces: Box[];
  delaysMs: Record<string, number>;
}
