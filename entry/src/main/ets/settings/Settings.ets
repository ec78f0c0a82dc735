import { FlashSetting } from '../camera/LiveControls';
import { Fields } from '../platform/Store';

export type JpegQuality = 'high' | 'medium' | 'low';

/** In each list, the first is the default. */
export const FLASH_SETTINGS: FlashSetting[] = ['off', 'auto', 'on'];
export const TIMER_SECONDS: number[] = [0, 3, 10];
export const JPEG_QUALITIES: JpegQuality[] = ['high', 'medium', 'low'];

/** The user's choices. A stored value that is missing or makes no sense falls back alone. */
@ObservedV2
export class Settings {
  @Trace flash: FlashSetting = 'off';
  @Trace timerSeconds: number = 0;
  @Trace quality: JpegQuality = 'high';
  /** These three are names from `camera/Profiles.ets`. Where a camera lacks one, its default is used. */
  @Trace aspect: string = '';
  @Trace photoSize: string = '';
  @Trace videoSize: string = '';
  @Trace grid: boolean = false;
  @Trace level: boolean = false;
  @Trace histogram: boolean = true;
  @Trace waveform: boolean = false;
  @Trace peaking: boolean = false;
  @Trace zebra: boolean = false;
  @Trace frameRates: boolean = false;
  @Trace mirrorSelfies: boolean = false;
  @Trace geotag: boolean = false;
  @Trace volumeKeys: boolean = true;
  @Trace muted: boolean = false;
  @Trace autoCapture: boolean = true;

  constructor(stored: Fields) {
    this.flash = stored.oneOf('flash', FLASH_SETTINGS);
    this.timerSeconds = stored.oneOf('timerSeconds', TIMER_SECONDS);
    this.quality = stored.oneOf('quality', JPEG_QUALITIES);
    this.aspect = stored.text('aspect');
    this.photoSize = stored.text('photoSize');
    this.videoSize = stored.text('videoSize');
    this.grid = stored.flag('grid', this.grid);
    this.level = stored.flag('level', this.level);
    this.histogram = stored.flag('histogram', this.histogram);
    this.waveform = stored.flag('waveform', this.waveform);
    this.peaking = stored.flag('peaking', this.peaking);
    this.zebra = stored.flag('zebra', this.zebra);
    this.frameRates = stored.flag('frameRates', this.frameRates);
    this.mirrorSelfies = stored.flag('mirrorSelfies', this.mirrorSelfies);
    this.geotag = stored.flag('geotag', this.geotag);
    this.volumeKeys = stored.flag('volumeKeys', this.volumeKeys);
    this.muted = stored.flag('muted', this.muted);
    this.autoCapture = stored.flag('autoCapture', this.autoCapture);
  }

  /** Spelled out, because `@Trace` renames the fields that `JSON.stringify` would see. */
  toFields(): Record<string, Object> {
    return {
      'flash': this.flash,
      'timerSeconds': this.timerSeconds,
      'quality': this.quality,
      'aspect': this.aspect,
      'photoSize': this.photoSize,
      'videoSize': this.videoSize,
      'grid': this.grid,
      'level': this.level,
      'histogram': this.histogram,
      'waveform': this.waveform,
      'peaking': this.peaking,
      'zebra': this.zebra,
      'frameRates': this.frameRates,
      'mirrorSelfies': this.mirrorSelfies,
      'geotag': this.geotag,
      'volumeKeys': this.volumeKeys,
      'muted': this.muted,
      'autoCapture': this.autoCapture,
    };
  }
}

/** The choice after `current`, round and round. */
export function nextOf<T>(choices: T[], current: T): T {
  return choices[(choices.indexOf(current) + 1) % choices.length];
}
