import { type ChildProcessWithoutNullStreams, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Frame } from '../../core/Surfaces';
import { setRotation } from './setRotation';

export interface VideoFormat {
  width: number;
  height: number;
  frameRate: number;
  bitrate: number;
}

export interface Sound {
  sampleRate: number;
  channels: number;
  /** From and to, in seconds. */
  silences: [number, number][];
}

/** A slow host may fall this many frames behind. Further ones are repeats, so that memory stays bounded. */
const BACKLOG = 90;
const TONE_HZ = 440;

/** Writes H.264 at a constant rate through ffmpeg. The microphone hears a steady tone. */
export class Encoder {
  private readonly folder = mkdtempSync(join(tmpdir(), 'twinlens-video-'));
  private readonly pictures = join(this.folder, 'pictures.mp4');
  private readonly ffmpeg: ChildProcessWithoutNullStreams;
  private readonly ended: Promise<unknown>;
  private readonly waiting: { frame: Frame; times: number }[] = [];
  private writing: Promise<void> | undefined;
  private latest: Frame | undefined;
  private written = 0;

  constructor(private readonly format: VideoFormat) {
    const { width, height, frameRate, bitrate } = format;
    this.ffmpeg = spawn('ffmpeg', [
      ...`-v error -f rawvideo -pix_fmt rgba -s ${width}x${height} -r ${frameRate} -i -`.split(' '),
      ...['-vf', 'crop=trunc(iw/2)*2:trunc(ih/2)*2,scale=out_color_matrix=bt709', '-colorspace', 'bt709'],
      ...`-c:v libx264 -preset ultrafast -pix_fmt yuv420p -crf 20 -maxrate ${bitrate} -bufsize ${bitrate}`.split(' '),
      this.pictures,
    ]);
    // A write to a process that has gone shows in its exit.
    this.ffmpeg.stdin.on('error', () => undefined);
    this.ended = once(this.ffmpeg, 'close').catch(() => undefined);
  }

  get isEmpty(): boolean {
    return this.latest === undefined;
  }

  /** `frame` is on show from `seconds` on; the first one from the start. */
  add(frame: Frame, seconds: number): void {
    this.fillUntil(Math.round(seconds * this.format.frameRate));
    this.latest = frame;
  }

  /** Gives the whole MP4. */
  async finish(seconds: number, rotation: number, sound: Sound | undefined): Promise<Buffer> {
    this.fillUntil(Math.max(1, Math.round(seconds * this.format.frameRate)));
    await this.writing;
    this.ffmpeg.stdin.end();
    await this.ended;
    const file = sound ? await this.withSound(sound) : this.pictures;
    return setRotation(readFileSync(file), rotation);
  }

  discard(): void {
    this.waiting.length = 0;
    this.ffmpeg.kill('SIGKILL');
    rmSync(this.folder, { recursive: true, force: true });
  }

  private fillUntil(count: number): void {
    if (this.latest && count > this.written) {
      const times = count - this.written;
      this.written = count;
      if (this.waiting.length < BACKLOG) {
        this.waiting.push({ frame: this.latest, times });
      } else {
        this.waiting[BACKLOG - 1].times += times;
      }
      this.writing ??= this.write();
    }
  }

  private async write(): Promise<void> {
    for (let next = this.waiting.shift(); next; next = this.waiting.shift()) {
      const pixels = await next.frame.rgba(this.format.width, this.format.height);
      for (let time = 0; time < next.times; time++) {
        await new Promise((resolve) => this.ffmpeg.stdin.write(pixels, resolve));
      }
    }
    this.writing = undefined;
  }

  private async withSound({ sampleRate, channels, silences }: Sound): Promise<string> {
    const file = join(this.folder, 'whole.mp4');
    const tone = `sine=frequency=${TONE_HZ}:sample_rate=${sampleRate}:duration=${this.written / this.format.frameRate}`;
    const mutes = silences.map(([from, to]) => `volume=0:enable='between(t,${from.toFixed(3)},${to.toFixed(3)})'`);
    await promisify(execFile)('ffmpeg', [
      ...['-v', 'error', '-i', this.pictures, '-f', 'lavfi', '-i', [tone, ...mutes].join(',')],
      ...['-c:v', 'copy', '-c:a', 'aac', '-ac', String(channels), file],
    ]);
    return file;
  }
}
