import { Box, Extent, Point } from '../../platform/Geometry';
import { CornerEditing } from '../../viewmodel/CornerEditing';
import { PictureView } from '../PictureView';
import { at, extentOf, TOUCH } from '../Theme';
import { LENS, Magnifier } from './Magnifier';
import { OutlineShape } from './OutlineShape';

const CORNERS: number[] = [0, 1, 2, 3];
/** Room for a handle on the photo's very edge, clear of the system's back gesture. */
const MARGIN = 28;

function cornerName(index: number): Resource {
  return [
    $r('app.string.corner_top_left'),
    $r('app.string.corner_top_right'),
    $r('app.string.corner_bottom_right'),
    $r('app.string.corner_bottom_left'),
  ][index];
}

/** The photo, with the page's corners to drag. */
@ComponentV2
export struct CornerCanvas {
  @Param @Require editing: CornerEditing;
  @Param @Require room: Extent;

  @Computed
  get photo(): Box {
    const box = this.editing.photoIn({ width: this.room.width - 2 * MARGIN, height: this.room.height - 2 * MARGIN });
    return { x: box.x + MARGIN, y: box.y + MARGIN, width: box.width, height: box.height };
  }

  private get shown(): Extent {
    return { width: this.photo.width, height: this.photo.height };
  }

  /** In the corner of the screen that is across from the finger. */
  private get lensAt(): Position {
    const onLeft = this.onScreen(Math.max(0, this.editing.held)).x < this.room.width / 2;
    return { x: onLeft ? this.room.width - LENS - 12 : 12, y: 4 };
  }

  private onScreen(index: number): Point {
    const corner = this.editing.corners[index];
    return { x: this.photo.x + corner.x * this.photo.width, y: this.photo.y + corner.y * this.photo.height };
  }

  private drag(event: GestureEvent): void {
    this.editing.drag({ x: event.offsetX / this.photo.width, y: event.offsetY / this.photo.height });
  }

  build() {
    Stack({ alignContent: Alignment.TopStart }) {
      Stack() {
        PictureView({ picture: this.editing.photo, fit: ImageFit.Fill })
        OutlineShape({ corners: this.editing.corners, extent: this.shown, tint: 0.12, line: 2 })
      }
      .id('source-photo')
      .position(at(this.photo))
      .size(extentOf(this.photo))
      ForEach(
        CORNERS,
        (index: number) => {
          this.handle(index)
        },
        (index: number) => String(index),
      )
      if (this.editing.held >= 0) {
        Stack() {
          Magnifier({
            photo: this.editing.photo,
            shown: this.shown,
            corners: this.editing.corners,
            centre: this.editing.corners[Math.max(0, this.editing.held)],
          })
        }
        .position(this.lensAt)
        .hitTestBehavior(HitTestMode.None)
      }
    }
    .width('100%')
    .height('100%')
  }

  @Builder
  handle(index: number) {
    Stack() {
      Row()
        .width(26)
        .height(26)
        .border({ width: 3, radius: 13, color: $r('app.color.accent') })
        .backgroundColor($r('app.color.bar'))
    }
    .id(`corner-${index}`)
    .width(TOUCH)
    .height(TOUCH)
    .position({ x: this.onScreen(index).x - TOUCH / 2, y: this.onScreen(index).y - TOUCH / 2 })
    .accessibilityGroup(true)
    .accessibilityText(cornerName(index))
    .gesture(
      PanGesture({ distance: 1 })
        .onActionStart(() => this.editing.grab(index))
        .onActionUpdate((event: GestureEvent) => this.drag(event))
        .onActionEnd(() => this.editing.letGo())
        .onActionCancel(() => this.editing.letGo()),
    )
  }
}
