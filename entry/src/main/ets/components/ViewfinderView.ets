import { curves } from '@kit.ArkUI';
import { Box, Point, turned } from '../platform/Geometry';
import { CameraApp } from '../viewmodel/CameraApp';
import { LiveOutline } from './documents/LiveOutline';
import { FaceBoxes } from './FaceBoxes';
import { gridLines } from './GridLines';
import { PreviewSurface } from './PreviewSurface';
import { LevelView } from './scopes/LevelView';
import { at, extentOf } from './Theme';
import { TransitionCover } from './TransitionCover';

const RING = 72;

/** The live picture, what is drawn on it, and the gestures made on it. */
@ComponentV2
export struct ViewfinderView {
  @Param @Require app: CameraApp;
  @Param @Require box: Box;

  private aim(event: GestureEvent, lock: boolean): void {
    const finger = event.fingerList.find((touch) => touch !== undefined);
    if (finger !== undefined) {
      this.app.viewfinder.aimAt({ x: finger.localX / this.box.width, y: finger.localY / this.box.height }, lock);
    }
  }

  private get surfaceSize(): SizeOptions {
    const unturned = turned({ width: this.box.width, height: this.box.height }, this.app.viewfinder.surfaceTurn);
    return { width: unturned.width, height: unturned.height };
  }

  private get ringCorner(): Position {
    const aim: Point = this.app.viewfinder.adjustments.aim ?? { x: 0, y: 0 };
    return { x: aim.x * this.box.width - RING / 2, y: aim.y * this.box.height - RING / 2 };
  }

  build() {
    Stack() {
      Stack() {
        PreviewSurface({ path: this.app.viewfinder.path })
      }
      .size(this.surfaceSize)
      .rotate({ angle: this.app.viewfinder.surfaceTurn })

      if (this.app.viewfinder.state.phase === 'blocked') {
        // A surface keeps its last frame, which would pass for a live picture.
        Row().width('100%').height('100%').backgroundColor($r('app.color.background'))
      } else {
        if (this.app.settings.grid) {
          gridLines()
        }
        if (this.app.settings.level && this.app.device.tilt.roll !== undefined) {
          LevelView({
            scopes: this.app.viewfinder.scopes,
            degrees: this.app.device.screen.rotation - (this.app.device.tilt.roll ?? 0),
          })
        }
        if (this.app.viewfinder.mode === 'scan') {
          LiveOutline({
            watcher: this.app.scanning.watcher,
            orientation: this.app.viewfinder.orientation,
            extent: { width: this.box.width, height: this.box.height },
          })
        } else {
          FaceBoxes({ faces: this.app.viewfinder.faces })
        }
      }
      if (this.app.viewfinder.adjustments.aim !== undefined) {
        Row()
          .id('focus-ring')
          .width(RING)
          .height(RING)
          .position(this.ringCorner)
          .border({
            width: 2,
            radius: RING / 2,
            color: this.app.viewfinder.adjustments.locked ? $r('app.color.accent') : $r('app.color.text'),
          })
      }
      if (this.app.viewfinder.transition.phase !== undefined) {
        TransitionCover({ cover: this.app.viewfinder.transition })
      }
      Row()
        .id('blink')
        .width('100%')
        .height('100%')
        .backgroundColor(Color.Black)
        .opacity(this.app.shooting.blinking ? 1 : 0)
        .animation(this.app.shooting.blinking ? { duration: 0 } : { curve: curves.interpolatingSpring(1, 1, 410, 38) })
    }
    .id('viewfinder')
    .position(at(this.box))
    .size(extentOf(this.box))
    .clip(true)
    .accessibilityGroup(true)
    .accessibilityText($r('app.string.viewfinder'))
    .gesture(
      GestureGroup(
        GestureMode.Exclusive,
        PinchGesture()
          .onActionStart(() => this.app.viewfinder.adjustments.beginPinch())
          .onActionUpdate((event: GestureEvent) => this.app.viewfinder.adjustments.pinch(event.scale)),
        LongPressGesture().onAction((event: GestureEvent) => this.aim(event, true)),
        TapGesture().onAction((event: GestureEvent) => this.aim(event, false)),
      ),
    )
  }
}
