import { execFile } from 'node:child_process';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { UserError } from '../core/UserError';

const LONGEST_SIDE = 1920;
/** ffmpeg would show any text file as a film of a terminal. */
const TEXT_CODECS = ['ansi', 'bintext', 'idf', 'xbin'];

export interface Video {
  /** ffmpeg's arguments for reading it. */
  input: string[];
  /** Upright, with square pixels. */
  width: number;
  height: number;
  /** 0 if the file does not say. */
  seconds: number;
}

interface Probe {
  format: { duration?: string };
  streams: {
    codec_name?: string;
    width?: number;
    height?: number;
    sample_aspect_ratio?: string;
    side_data_list?: { rotation?: number }[];
  }[];
}

async function probe(input: string[]): Promise<Probe | undefined> {
  const args = ['-v', 'error', '-of', 'json', '-show_format', '-show_streams', '-select_streams', 'v:0', ...input];
  try {
    return JSON.parse((await promisify(execFile)('ffprobe', args)).stdout) as Probe;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') {
      throw new UserError('A video scene needs ffmpeg, which is not installed');
    }
    return undefined;
  }
}

/** Undefined if the file holds no video. */
export async function probeVideo(file: string): Promise<Video | undefined> {
  // A name is never taken for an option or a URL, and a playlist cannot reach the network.
  const input = ['-protocol_whitelist', 'file', '-i', `file:${resolve(file)}`];
  const found = await probe(input);
  const stream = found?.streams[0];
  if (!found || !stream?.width || !stream.height || TEXT_CODECS.includes(stream.codec_name ?? '')) {
    return undefined;
  }
  const [wide, high] = (stream.sample_aspect_ratio ?? '1:1').split(':').map(Number);
  const stored = [stream.width * (wide / high || 1), stream.height];
  const isSideways = stream.side_data_list?.some(({ rotation = 0 }) => Math.abs(rotation) % 180 === 90);
  const scale = Math.min(1, LONGEST_SIDE / Math.max(...stored));
  const [width, height] = (isSideways ? stored.reverse() : stored).map((side) => Math.ceil(side * scale));
  return { input, width, height, seconds: Number(found.format.duration) || 0 };
}
