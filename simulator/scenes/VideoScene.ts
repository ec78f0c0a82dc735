import { spawn } from 'node:child_process';
import type { Pixels } from '../core/Pixels';
import type { Video } from './probeVideo';
import type { Scene, SceneView } from './Scene';

const FPS = 30;
/** Further behind than this, as after a skip of the clock, seeking is quicker than decoding every frame. */
const SEEK_AFTER_FRAMES = 2 * FPS;

/** Frames from `seconds` on, looping for ever. ffmpeg waits on its pipe while nobody asks for the next. */
async function* decode(video: Video, seconds: number): AsyncGenerator<Pixels, void> {
  const { width, height } = video;
  const loop = video.seconds > 2 / FPS ? ['-stream_loop', '-1', '-ss', (seconds % video.seconds).toFixed(3)] : [];
  const output = ['-map', '0:v:0', '-vf', `fps=${FPS}:eof_action=pass,scale=${width}:${height}`, '-pix_fmt', 'rgba'];
  const ffmpeg = spawn('ffmpeg', [...loop, ...video.input, ...output, '-f', 'rawvideo', '-'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const exited = new Promise((resolve) => ffmpeg.once('close', resolve).once('error', resolve));
  let data = Buffer.allocUnsafeSlow(width * height * 4);
  let filled = 0;
  try {
    for await (const chunk of ffmpeg.stdout as AsyncIterable<Buffer>) {
      for (let used = 0; used < chunk.length;) {
        const copied = chunk.copy(data, filled, used);
        used += copied;
        filled += copied;
        if (filled === data.length) {
          yield { width, height, data };
          data = Buffer.allocUnsafeSlow(data.length);
          filled = 0;
        }
      }
    }
  } finally {
    ffmpeg.kill('SIGKILL');
    await exited;
  }
}

/** A looping video that starts when it is first looked at, and follows the clock from then on. */
export class VideoScene implements Scene {
  private startMs: number | undefined;
  private shown = 0;
  private wanted = 0;
  private ended = false;
  private catchingUp: Promise<void> | undefined;

  private constructor(
    private readonly video: Video,
    private frames: AsyncGenerator<Pixels, void>,
    private pixels: Pixels,
  ) {}

  /** Undefined if not even one frame can be decoded. */
  static async open(video: Video): Promise<VideoScene | undefined> {
    const frames = decode(video, 0);
    const first = await frames.next();
    return first.done ? undefined : new VideoScene(video, frames, first.value);
  }

  viewAt(uptimeMs: number): SceneView {
    this.startMs ??= uptimeMs;
    this.wanted = Math.floor(((uptimeMs - this.startMs) * FPS) / 1000);
    this.catchingUp ??= this.catchUp().finally(() => (this.catchingUp = undefined));
    return { pixels: this.pixels, shiftX: 0, shiftY: 0 };
  }

  async close(): Promise<void> {
    this.ended = true;
    await this.catchingUp;
    await this.frames.return();
  }

  private async catchUp(): Promise<void> {
    while (!this.ended && this.shown < this.wanted) {
      if (this.wanted - this.shown > SEEK_AFTER_FRAMES && this.video.seconds > 0) {
        await this.frames.return();
        this.frames = decode(this.video, this.wanted / FPS);
        this.shown = this.wanted - 1;
      }
      const next = await this.frames.next();
      if (next.done) {
        this.ended = true;
      } else {
        this.pixels = next.value;
        this.shown++;
      }
    }
  }
}
