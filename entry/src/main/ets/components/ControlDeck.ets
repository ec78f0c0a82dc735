import { CameraMode } from '../camera/CameraInfo';
import { CameraApp } from '../viewmodel/CameraApp';
import { CameraLayout } from '../viewmodel/CameraLayout';
import { ScanShortcut } from './documents/ScanShortcut';
import { IconButton } from './IconButton';
import { ModeStrip } from './ModeStrip';
import { ShutterAction, ShutterButton } from './ShutterButton';
import { along, at, extentOf } from './Theme';
import { THUMBNAIL, Thumbnail } from './Thumbnail';
import { ZoomPresets } from './ZoomPresets';

/** The room for each of the thumbnail, the shutter and the switch. It keeps them together on a wide screen too. */
const SLOT = 104;

/** What the thumb works: zoom, modes, and the shutter between the thumbnail and the camera switch. */
@ComponentV2
export struct ControlDeck {
  @Param @Require app: CameraApp;
  @Param @Require layout: CameraLayout;

  private get action(): ShutterAction {
    if (this.app.shooting.timer.secondsLeft > 0) {
      return 'cancel';
    }
    if (this.app.viewfinder.mode === 'video') {
      return this.app.shooting.recorder.rolling ? 'stop' : 'record';
    }
    return 'photo';
  }

  private get paused(): boolean {
    return this.app.shooting.recorder.phase === 'paused';
  }

  build() {
    Stack({ alignContent: Alignment.TopStart }) {
      Row()
        .position(at(this.layout.deck))
        .size(extentOf(this.layout.deck))
        .backgroundColor($r('app.color.bar'))
      Stack() {
        ZoomPresets({
          range: this.app.viewfinder.adjustments.abilities.zoom,
          zoom: this.app.viewfinder.adjustments.zoom,
          wide: this.layout.wide,
          turn: this.app.device.iconTurn,
          onZoom: (ratio: number) => this.app.viewfinder.adjustments.zoomTo(ratio),
        })
      }
      .position(at(this.layout.zoom))
      .size(extentOf(this.layout.zoom))
      .hitTestBehavior(HitTestMode.None)

      if (!this.app.shooting.recorder.busy) {
        Stack() {
          ModeStrip({
            mode: this.app.viewfinder.mode,
            wide: this.layout.wide,
            onMode: (mode: CameraMode) => this.app.setMode(mode),
          })
        }
        .position(at(this.layout.modes))
        .size(extentOf(this.layout.modes))
      }
      this.shutterRow()
    }
    .width('100%')
    .height('100%')
    .hitTestBehavior(HitTestMode.None)
  }

  @Builder
  shutterRow() {
    Flex(along(this.layout.wide)) {
      Stack() {
        if (this.app.shooting.recorder.rolling) {
          IconButton({
            name: 'pause',
            icon: this.paused ? $r('app.media.ic_play') : $r('app.media.ic_pause'),
            label: this.paused ? $r('app.string.resume') : $r('app.string.pause'),
            fill: $r('app.color.raised'),
            side: THUMBNAIL,
            turn: this.app.device.iconTurn,
            onPress: () => this.app.shooting.recorder.togglePause(),
          })
        } else if (this.app.viewfinder.mode === 'scan') {
          ScanShortcut({ app: this.app })
        } else {
          Thumbnail({
            newest: this.app.album.newest,
            canOpen: this.app.album.canShow,
            turn: this.app.device.iconTurn,
            onPress: () => this.app.openNewest(),
          })
        }
      }.size(this.slot)
      Stack() {
        ShutterButton({ action: this.action, ready: this.app.shooting.ready, onPress: () => this.app.shooting.press() })
      }.size(this.slot)
      Stack() {
        if (this.app.viewfinder.cameras.length > 1) {
          IconButton({
            name: 'switch',
            icon: $r('app.media.ic_switch'),
            label: $r('app.string.switch_camera'),
            fill: $r('app.color.raised'),
            side: THUMBNAIL,
            turn: this.app.device.iconTurn,
            onPress: () => this.app.switchCamera(),
          })
        }
      }.size(this.slot)
    }
    .position(at(this.layout.shutter))
    .size(extentOf(this.layout.shutter))
  }

  private get slot(): SizeOptions {
    return this.layout.wide ? { width: '100%', height: SLOT } : { width: SLOT, height: '100%' };
  }
}
