import type media from '@ohos.multimedia.media';
import { sdkEnums } from '../../compiler/sdk';
import type { Machine } from '../../core/Machine';
import type { Frame } from '../../core/Surfaces';
import { MICROPHONE, Permissions } from '../ability/Permissions';
import { BAD_PARAMETER, businessError, PERMISSION_DENIED } from '../businessError';
import { OpenFiles } from '../files/OpenFiles';
import { type Listener, Listeners } from '../Listeners';
import type { Promised } from '../Promised';
import { notModelled, onlyOptions } from '../standIn';
import type { VideoFormat } from './Encoder';
import { Recording } from './Recording';

const { CodecMimeType, ContainerFormatType } = sdkEnums('api/@ohos.multimedia.media.d.ts') as unknown as typeof media;
const WRONG_STATE = 5400102;
const IO_ERROR = 5400103;

type State = media.AVRecorderState;
type Method = 'prepare' | 'getInputSurface' | 'updateRotation' | 'start' | 'pause' | 'resume' | 'stop' | 'release';

interface Prepared {
  hostPath: string;
  video: VideoFormat;
  sound?: { sampleRate: number; channels: number };
  rotation: number;
  surfaceId?: string;
}

export class AVRecorder implements Promised<media.AVRecorder, Method> {
  state: State = 'idle';
  private prepared: Prepared | undefined;
  private recording: Recording | undefined;
  private readonly listeners: Listeners<'error'>;
  private readonly letGo: () => void;

  constructor(private readonly machine: Machine) {
    this.listeners = new Listeners(machine, 'AVRecorder', ['error']);
    this.letGo = machine.ledger.take('media.AVRecorder');
  }

  on(type: string, listener: Listener): void {
    this.listeners.add(type, listener);
  }

  async prepare(config: media.AVRecorderConfig): Promise<void> {
    await this.enter('prepare', ['idle', 'stopped'], config);
    this.prepared = this.read(config);
    this.state = 'prepared';
  }

  async getInputSurface(): Promise<string> {
    await this.enter('getInputSurface', ['prepared']);
    const consumer = { kind: 'recorder' as const, accept: (frame: Frame) => this.accept(frame) };
    return (this.settings.surfaceId ??= this.machine.surfaces.add(consumer));
  }

  async updateRotation(rotation: number): Promise<void> {
    await this.enter('updateRotation', ['prepared'], rotation);
    if (![0, 90, 180, 270].includes(rotation)) {
      throw businessError(BAD_PARAMETER, 'The rotation must be 0, 90, 180 or 270');
    }
    this.settings.rotation = rotation;
  }

  async start(): Promise<void> {
    await this.enter('start', ['prepared']);
    const { surfaceId, hostPath, video } = this.settings;
    if (surfaceId === undefined) {
      throw businessError(WRONG_STATE, 'getInputSurface comes before start');
    }
    this.recording = new Recording(this.machine, hostPath, video);
    this.machine.onPowerOff(() => this.drop());
    this.state = 'started';
  }

  async pause(): Promise<void> {
    await this.enter('pause', ['started']);
    this.recording?.pause();
    this.state = 'paused';
  }

  async resume(): Promise<void> {
    await this.enter('resume', ['paused']);
    this.recording?.resume();
    this.state = 'started';
  }

  async stop(): Promise<void> {
    await this.enter('stop', ['started', 'paused']);
    const finished = await this.recording?.finish(this.settings.rotation, this.settings.sound).catch((error: Error) => {
      // Without a recording, a release or a kill has ended the encoder on purpose.
      throw this.recording ? this.machine.ledger.violation(error) : businessError(IO_ERROR);
    });
    this.drop();
    this.state = finished ? 'stopped' : 'error';
    if (!finished) {
      throw businessError(IO_ERROR, 'The file could not be finished');
    }
  }

  /** Without a stop before it, the file does not play. */
  async release(): Promise<void> {
    this.drop();
    this.state = 'released';
    this.listeners.clear();
    this.letGo();
    await this.machine.calls.enterAsync('media.AVRecorder.release', businessError);
  }

  private get settings(): Prepared {
    return this.prepared as Prepared;
  }

  private accept(frame: Frame): void {
    const { width, height } = this.settings.video;
    if (frame.width !== width || frame.height !== height) {
      this.machine.ledger.violation('The video output and the recorder must have one size');
    } else if (this.recording && !this.recording.add(frame)) {
      this.drop();
      this.state = 'error';
      this.listeners.post('error', businessError(IO_ERROR, 'No space left on device'));
    }
  }

  private drop(): void {
    this.machine.surfaces.remove(this.prepared?.surfaceId ?? '');
    this.recording?.close();
    this.recording = undefined;
  }

  private read(config: media.AVRecorderConfig): Prepared {
    onlyOptions(this.machine, 'AVRecorderConfig', config, ['audioSourceType', 'videoSourceType', 'profile', 'url']);
    const { profile, url } = config;
    const hasSound = config.audioSourceType !== undefined;
    const isMp4 = profile.fileFormat === ContainerFormatType.CFT_MPEG_4;
    const isAac = !hasSound || profile.audioCodec === CodecMimeType.AUDIO_AAC;
    if (!isMp4 || !isAac || profile.videoCodec !== CodecMimeType.VIDEO_AVC) {
      throw notModelled(this.machine, 'any recording but H.264 and AAC in MP4');
    }
    if (hasSound && !this.machine.service(Permissions).isGranted(MICROPHONE)) {
      throw businessError(PERMISSION_DENIED, 'Permission denied');
    }
    const file = this.machine.service(OpenFiles).find(Number(/^fd:\/\/(\d+)$/.exec(url)?.[1]));
    if (!file?.canWrite) {
      throw businessError(BAD_PARAMETER, 'The url must be fd:// and a file that is open for writing');
    }
    return {
      hostPath: file.hostPath,
      rotation: 0,
      video: {
        width: positive(profile.videoFrameWidth),
        height: positive(profile.videoFrameHeight),
        frameRate: positive(profile.videoFrameRate),
        bitrate: positive(profile.videoBitrate),
      },
      sound: hasSound
        ? { sampleRate: positive(profile.audioSampleRate), channels: positive(profile.audioChannels) }
        : undefined,
    };
  }

  private async enter(method: Method, allowed: State[], detail?: unknown): Promise<void> {
    const check = (): void => {
      if (!allowed.includes(this.state)) {
        throw businessError(WRONG_STATE, `${method} is not allowed in the state ${this.state}`);
      }
    };
    check();
    await this.machine.calls.enterAsync(`media.AVRecorder.${method}`, businessError, detail);
    check();
  }
}

function positive(value: number | undefined): number {
  if (value === undefined || !Number.isInteger(value) || value <= 0) {
    throw businessError(BAD_PARAMETER, 'The profile needs whole, positive numbers');
  }
  return value;
}
