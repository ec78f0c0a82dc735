import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { decoded } from './pictures';

const run = (program: string, args: string[]) =>
  promisify(execFile)(program, args, { encoding: 'buffer', maxBuffer: 2 ** 28 });

export async function exifOf(file: string) {
  return JSON.parse(String((await run('exiftool', ['-json', '-n', '-fast', file])).stdout))[0];
}

/** Reads a whole video as a player would. `complaints` is whatever ffprobe and ffmpeg had to say. */
export async function played(file: string) {
  const [probe, frame] = await Promise.all([
    run('ffprobe', ['-v', 'warning', '-show_streams', '-of', 'json', file]),
    run('ffmpeg', [
      '-v',
      'warning',
      '-i',
      file,
      '-f',
      'null',
      '-',
      '-frames:v',
      '1',
      '-c:v',
      'png',
      '-f',
      'image2pipe',
      '-',
    ]),
  ]);
  const { streams } = JSON.parse(String(probe.stdout));
  return {
    codecs: streams.map((stream) => stream.codec_name),
    seconds: Number(streams[0].duration),
    picture: await decoded(frame.stdout),
    complaints: String(probe.stderr) + String(frame.stderr),
  };
}

/** Whether there is sound in each tenth of a second. */
export async function audible(file: string) {
  const { stdout } = await run('ffmpeg', ['-v', 'error', '-i', file, '-ac', '1', '-ar', '8000', '-f', 's8', '-']);
  const samples = new Int8Array(stdout);
  return Array.from({ length: Math.floor(samples.length / 800) }, (_, tenth) =>
    samples.subarray(tenth * 800, (tenth + 1) * 800).some((sample) => Math.abs(sample) > 4),
  );
}
