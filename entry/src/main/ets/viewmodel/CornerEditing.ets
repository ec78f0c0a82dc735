import { fileIo } from '@kit.CoreFileKit';
import { isOutline, wholePhoto } from '../documents/Corners';
import { PageCleaner } from '../documents/PageCleaner';
import { ScanDocument } from '../documents/ScanDocument';
import { withFile } from '../platform/Files';
import { Box, clamp, Extent, fitInside, Point } from '../platform/Geometry';
import { attemptAsync } from '../platform/Log';
import { decodePicture, Picture } from '../platform/Picture';

/** Enough for the magnifier to show a paper's edge sharply. */
const LONGEST_SIDE = 2048;

/** One visit to the corner editor. Nothing is stored until the user accepts `corners`. */
@ObservedV2
export class CornerEditing {
  @Trace photo: Picture | undefined = undefined;
  @Trace failed: boolean = false;
  @Trace corners: Point[] = wholePhoto();
  /** The corner under the finger, or -1. */
  @Trace held: number = -1;
  /** In fractions of the photo: all of it, and any corner that lies outside. */
  @Trace private reach: Box = { x: 0, y: 0, width: 1, height: 1 };
  @Trace private shape: Extent = { width: 3, height: 4 };
  private grabbedAt: Point = { x: 0, y: 0 };
  private closed: boolean = false;

  async open(document: ScanDocument, pageId: number): Promise<void> {
    const stored = document.page(pageId)?.corners ?? [];
    this.place(stored.length > 0 ? stored : wholePhoto());
    const path = document.folder.photoOf(pageId);
    const photo = await attemptAsync('decoding a photo', () =>
      withFile(path, fileIo.OpenMode.READ_ONLY, (fd) => decodePicture(fd, LONGEST_SIDE)),
    );
    const info = photo === undefined ? undefined : await attemptAsync('measuring', () => photo.pixels.getImageInfo());
    this.failed = info === undefined;
    if (info === undefined || this.closed) {
      photo?.release();
    } else {
      this.shape = { width: info.size.width, height: info.size.height };
      this.photo = photo;
    }
  }

  close(): void {
    this.closed = true;
    this.photo?.release();
    this.photo = undefined;
  }

  /** Where the photo goes in a room of this size, so that every corner is within it. */
  photoIn(room: Extent): Box {
    const all = fitInside(
      { width: this.shape.width * this.reach.width, height: this.shape.height * this.reach.height },
      room,
    );
    const width = all.width / this.reach.width;
    const height = all.height / this.reach.height;
    const x = (room.width - all.width) / 2 - this.reach.x * width;
    return { x, y: (room.height - all.height) / 2 - this.reach.y * height, width, height };
  }

  place(corners: Point[]): void {
    const xs = corners.map((corner) => corner.x).concat([0, 1]);
    const ys = corners.map((corner) => corner.y).concat([0, 1]);
    const x = Math.min(...xs);
    const y = Math.min(...ys);
    this.reach = { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
    this.corners = corners;
  }

  async find(document: ScanDocument, pageId: number, cleaner: PageCleaner): Promise<void> {
    this.place((await attemptAsync('finding the page', () => cleaner.find(document, pageId))) ?? this.corners);
  }

  grab(index: number): void {
    this.held = index;
    this.grabbedAt = this.corners[index];
  }

  /** `by` is in fractions of the photo, from where the corner was grabbed. It stops short of folding the outline. */
  drag(by: Point): void {
    const to: Point = {
      x: clamp(this.grabbedAt.x + by.x, this.reach.x, this.reach.x + this.reach.width),
      y: clamp(this.grabbedAt.y + by.y, this.reach.y, this.reach.y + this.reach.height),
    };
    const moved = this.corners.map((corner, i) => (i === this.held ? to : corner));
    this.corners = isOutline(moved) ? moved : this.corners;
  }

  letGo(): void {
    this.held = -1;
  }
}
