import { FrameAnalysis, FrameGeometry, PageSketch, sketchDifference, sketchPage } from 'libentry.so';
import { PageFinder } from '../analysis/FrameStream';
import { Point } from '../platform/Geometry';
import { AutoCapture, Readiness, Sighting } from './AutoCapture';
import { alignedWith, Outline } from './Outline';

interface SketchedPage {
  corners: Point[];
  sketch: PageSketch;
}

/** Follows the page in the second stream. */
@ObservedV2
export class PageWatcher implements PageFinder {
  /** In sensor space. Empty while there is no page. */
  @Trace corners: Point[] = [];
  @Trace readiness: Readiness = 'noPage';
  /** Called for each frame in which a new page is ready, until `taken`. */
  onReady: () => void = (): void => {};
  private outline: Outline = new Outline();
  private readonly auto: AutoCapture = new AutoCapture();
  private inView: SketchedPage | undefined = undefined;
  private lastTaken: SketchedPage | undefined = undefined;

  lose(): void {
    this.outline = new Outline();
    this.inView = undefined;
    this.corners = [];
    this.readiness = 'noPage';
  }

  async see(analysis: FrameAnalysis, pixels: ArrayBuffer, geometry: FrameGeometry): Promise<void> {
    const found = analysis.page?.corners;
    let sighting: Sighting | undefined = undefined;
    if (found !== undefined) {
      const corners = alignedWith(found, this.lastTaken?.corners ?? found);
      const sketching: Promise<PageSketch> = sketchPage(pixels, geometry, corners);
      const sketch = await sketching;
      const difference = this.lastTaken === undefined ? 1 : sketchDifference(sketch, this.lastTaken.sketch);
      sighting = { corners, brightness: sketch.brightness, sharpness: analysis.sharpness, difference };
      this.inView = { corners, sketch };
    }
    this.show(sighting);
  }

  /** The page in view is being photographed, by hand or by itself. */
  taken(): void {
    this.lastTaken = this.corners.length > 0 ? this.inView : undefined;
    this.auto.taken(this.lastTaken?.corners ?? []);
  }

  /** Any page is new again: the last one's photo was lost, or the user wants to retake it. */
  forget(): void {
    this.lastTaken = undefined;
    this.auto.taken([]);
  }

  private show(sighting: Sighting | undefined): void {
    this.outline.next(sighting?.corners, Date.now());
    const readiness = this.auto.next(sighting, Date.now());
    if (this.outline.corners.length > 0 || this.corners.length > 0) {
      this.corners = this.outline.corners;
    }
    // While the outline outlives a missed frame, so does the advice.
    this.readiness = sighting === undefined && this.corners.length > 0 ? this.readiness : readiness;
    if (readiness === 'ready') {
      this.onReady();
    }
  }
}
