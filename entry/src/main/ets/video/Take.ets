import { camera } from '@kit.CameraKit';
import { fileIo } from '@kit.CoreFileKit';
import { media } from '@kit.MediaKit';
import { removeIfPresent } from '../platform/Files';
import { attemptAsync } from '../platform/Log';
import { Teardown } from '../platform/Teardown';
import { recorderConfig } from './RecorderConfig';

/**
 * One recorder and its file. It is prepared with the session, because the session needs the recorder's surface,
 * and it records once: a stopped recorder has to be prepared again, on a new surface.
 */
export class Take {
  readonly path: string;
  output: camera.VideoOutput | undefined = undefined;
  private recorder: media.AVRecorder | undefined = undefined;
  private readonly teardown: Teardown = new Teardown();
  private started: boolean = false;

  constructor(path: string) {
    this.path = path;
  }

  /** Resolves to the surface that the camera is to feed. */
  async prepare(profile: camera.VideoProfile, sound: boolean, onError: (error: Error) => void): Promise<string> {
    const file = await fileIo.open(this.path, fileIo.OpenMode.READ_WRITE | fileIo.OpenMode.CREATE);
    this.teardown.add('closing the video file', async (): Promise<void> => {
      await fileIo.close(file);
      if (!this.started) {
        await removeIfPresent(this.path);
      }
    });
    const recorder = await media.createAVRecorder();
    this.recorder = recorder;
    this.teardown.add('releasing the recorder', () => recorder.release());
    recorder.on('error', onError);
    await recorder.prepare(recorderConfig(profile, sound, file.fd));
    return await recorder.getInputSurface();
  }

  /** `turn` goes into the file as metadata; the frames stay as the sensor gives them. */
  async start(turn: number): Promise<void> {
    const recorder = this.recorder as media.AVRecorder;
    const output = this.output as camera.VideoOutput;
    await recorder.updateRotation(turn);
    await output.start();
    this.teardown.add('stopping the video stream', () => output.stop());
    await recorder.start();
    this.started = true;
  }

  async setPaused(paused: boolean): Promise<void> {
    await (paused ? this.recorder?.pause() : this.recorder?.resume());
  }

  /** Resolves to whether the file holds anything. An empty one is removed. */
  async finish(): Promise<boolean> {
    // Only `stop` writes the index that makes the file playable, so it is tried even after an error.
    await attemptAsync('stopping the recorder', async (): Promise<void> => await this.recorder?.stop());
    await this.release();
    if ((await fileIo.stat(this.path)).size > 0) {
      return true;
    }
    await fileIo.unlink(this.path);
    return false;
  }

  release(): Promise<void> {
    return this.teardown.run();
  }
}
