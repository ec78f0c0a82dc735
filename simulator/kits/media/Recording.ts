import { closeSync, ftruncateSync, openSync, writeSync } from 'node:fs';
import type { Machine } from '../../core/Machine';
import type { Frame } from '../../core/Surfaces';
import { Disk } from '../files/Disk';
import { Encoder, type Sound, type VideoFormat } from './Encoder';
import { MicrophoneSwitch } from './MicrophoneSwitch';

/** Until the stop, the file has a beginning and no index, and does not play. */
const BEGINNING = Buffer.from('\0\0\0\x10ftypisom\0\0\x02\0', 'latin1');

/** One run of the recorder, from its start to its file. */
export class Recording {
  private readonly encoder: Encoder;
  private readonly fd: number;
  private readonly silences: Sound['silences'] = [];
  private readonly stopListening: () => void;
  private earlierMs = 0;
  private runningSince: number | undefined;
  private claimedBytes = 0;

  constructor(
    private readonly machine: Machine,
    hostPath: string,
    private readonly format: VideoFormat,
  ) {
    this.fd = openSync(hostPath, 'r+');
    this.encoder = new Encoder(format);
    this.stopListening = machine.service(MicrophoneSwitch).muted.subscribe((muted) => {
      if (muted) {
        this.silences.push([this.seconds, Number.MAX_SAFE_INTEGER]);
      } else if (this.silences.length > 0) {
        this.silences[this.silences.length - 1][1] = this.seconds;
      }
    });
    this.resume();
  }

  private get seconds(): number {
    const running = this.runningSince === undefined ? 0 : this.machine.clock.uptime() - this.runningSince;
    return (this.earlierMs + running) / 1000;
  }

  pause(): void {
    this.earlierMs = this.seconds * 1000;
    this.runningSince = undefined;
  }

  resume(): void {
    this.runningSince = this.machine.clock.uptime();
  }

  /** The disk fills at the bit rate. False once it is full. */
  add(frame: Frame): boolean {
    if (this.runningSince === undefined) {
      return true;
    }
    if (this.encoder.isEmpty) {
      writeSync(this.fd, BEGINNING, 0, BEGINNING.length, 0);
    }
    this.encoder.add(frame, this.seconds);
    return this.claim(Math.round((this.seconds * this.format.bitrate) / 8));
  }

  /** False when there was no frame, or no room for the index. */
  async finish(rotation: number, sound: Omit<Sound, 'silences'> | undefined): Promise<boolean> {
    this.pause();
    if (this.encoder.isEmpty) {
      return false;
    }
    const mp4 = await this.encoder.finish(this.seconds, rotation, sound && { ...sound, silences: this.silences });
    await this.machine.clock.delay(0);
    if (this.machine.world.freeBytes.peek() <= 0 || !this.claim(mp4.length)) {
      return false;
    }
    ftruncateSync(this.fd);
    writeSync(this.fd, mp4, 0, mp4.length, 0);
    return true;
  }

  close(): void {
    this.stopListening();
    this.encoder.discard();
    closeSync(this.fd);
  }

  private claim(totalBytes: number): boolean {
    const fits = this.machine.service(Disk).claim(totalBytes - this.claimedBytes);
    this.claimedBytes = fits ? totalBytes : this.claimedBytes;
    return fits;
  }
}
