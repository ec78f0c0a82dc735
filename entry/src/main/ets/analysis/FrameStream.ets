import { camera } from '@kit.CameraKit';
import { image } from '@kit.ImageKit';
import { FrameAnalyser, FrameAnalysis, FrameGeometry } from 'libentry.so';
import { FrameFeed } from '../camera/Feeds';
import { logFailure } from '../platform/Log';
import { ImageQueue } from '../platform/ImageQueue';
import { Teardown } from '../platform/Teardown';

/** One buffer with the camera, one being analysed and one between them. */
const QUEUE_SIZE = 3;

/** Follows a page from frame to frame. */
export interface PageFinder {
  /** The frame is held until this settles. */
  see(analysis: FrameAnalysis, pixels: ArrayBuffer, geometry: FrameGeometry): Promise<void>;

  /** The stream has ended. */
  lose(): void;
}

/** The second preview stream. One frame at a time goes to C++ as it is; frames that come meanwhile are dropped. */
export class FrameStream implements FrameFeed {
  private readonly onAnalysis: (analysis: FrameAnalysis | undefined) => void;
  private readonly finder: PageFinder | undefined;
  private busy: boolean = false;
  private analysed: number = 0;
  private failed: number = 0;
  private meanLuma: number = 0;

  /** `onAnalysis` gets undefined when the stream ends. Pages are looked for only if there is a `finder`. */
  constructor(onAnalysis: (analysis: FrameAnalysis | undefined) => void, finder?: PageFinder) {
    this.finder = finder;
    this.onAnalysis = onAnalysis;
  }

  async open(profile: camera.Profile, teardown: Teardown): Promise<string> {
    const analyser = new FrameAnalyser();
    teardown.add('releasing the analyser', () => {
      analyser.release();
      this.onAnalysis(undefined);
      this.finder?.lose();
    });
    const queue = new ImageQueue(profile.size, QUEUE_SIZE, (frame) => this.take(analyser, frame));
    teardown.add('releasing the frame queue', () => queue.release());
    return queue.surfaceId();
  }

  takeSummary(): string {
    const summary = `framesAnalysed=${this.analysed} meanLuma=${this.meanLuma.toFixed(1)} framesFailed=${this.failed}`;
    this.analysed = 0;
    this.failed = 0;
    this.meanLuma = 0;
    return summary;
  }

  private async take(analyser: FrameAnalyser, frame: image.Image): Promise<void> {
    if (this.busy) {
      return;
    }
    this.busy = true;
    try {
      // The component is called JPEG whatever the stream holds.
      const pixels = await frame.getComponent(image.ComponentType.JPEG);
      const geometry: FrameGeometry = {
        width: frame.size.width,
        height: frame.size.height,
        rowStride: pixels.rowStride,
        format: frame.format,
      };
      const analysing: Promise<FrameAnalysis> = analyser.analyse(
        pixels.byteBuffer,
        geometry,
        this.finder !== undefined,
      );
      const analysis = await analysing;
      this.analysed++;
      this.meanLuma = analysis.meanLuma;
      this.onAnalysis(analysis);
      await this.finder?.see(analysis, pixels.byteBuffer, geometry);
    } catch (error) {
      // A format that cannot be read fails thirty times a second; once in the log is enough.
      if (this.failed++ === 0) {
        logFailure('analysing a frame', error);
      }
    } finally {
      this.busy = false;
    }
  }
}
