import { Page } from '../../documents/DocumentRecord';
import { ScanDocument } from '../../documents/ScanDocument';
import { clamp, Extent, Point } from '../../platform/Geometry';
import { PagePicture } from './PagePicture';

const MOST_ZOOM = 6;
const SWIPE = 56;

/** One page, large. A pinch zooms; a drag pans while zoomed, and otherwise leafs through the pages. */
@ComponentV2
export struct PageStage {
  @Param @Require document: ScanDocument;
  @Param page: Page | undefined = undefined;
  @Param pageId: number = 0;
  @Event onLeaf: (by: number) => void = () => {};
  @Local room: Extent = { width: 0, height: 0 };
  @Local zoom: number = 1;
  @Local shift: Point = { x: 0, y: 0 };
  private zoomBefore: number = 1;
  private shiftBefore: Point = { x: 0, y: 0 };

  @Monitor('pageId')
  reset(): void {
    this.view(1, { x: 0, y: 0 });
  }

  private begin(): void {
    this.zoomBefore = this.zoom;
    this.shiftBefore = this.shift;
  }

  private view(zoom: number, shift: Point): void {
    this.zoom = clamp(zoom, 1, MOST_ZOOM);
    const within = (value: number, side: number): number =>
      clamp(value, ((1 - this.zoom) * side) / 2, ((this.zoom - 1) * side) / 2);
    this.shift = { x: within(shift.x, this.room.width), y: within(shift.y, this.room.height) };
  }

  private pinch(scale: number): void {
    this.view(this.zoomBefore * scale, { x: this.shiftBefore.x * scale, y: this.shiftBefore.y * scale });
  }

  private leaf(by: number): void {
    if (this.zoom === 1 && Math.abs(by) >= SWIPE) {
      this.onLeaf(-Math.sign(by));
    }
  }

  build() {
    Stack() {
      Stack() {
        PagePicture({ document: this.document, page: this.page, room: this.room, full: true })
      }
      .id('page-picture')
      .scale({ x: this.zoom, y: this.zoom })
      .translate({ x: this.shift.x, y: this.shift.y })
    }
    .id('page-stage')
    .width('100%')
    .height('100%')
    .clip(true)
    .onSizeChange((_before: SizeOptions, now: SizeOptions) => {
      this.room = { width: Math.max(0, Number(now.width) - 24), height: Math.max(0, Number(now.height) - 8) };
    })
    .gesture(
      GestureGroup(
        GestureMode.Exclusive,
        PinchGesture()
          .onActionStart(() => this.begin())
          .onActionUpdate((event: GestureEvent) => this.pinch(event.scale)),
        PanGesture({ distance: 12 })
          .onActionStart(() => this.begin())
          .onActionUpdate((event: GestureEvent) =>
            this.view(this.zoom, { x: this.shiftBefore.x + event.offsetX, y: this.shiftBefore.y + event.offsetY }),
          )
          .onActionEnd((event: GestureEvent) => this.leaf(event.offsetX)),
      ),
    )
  }
}
