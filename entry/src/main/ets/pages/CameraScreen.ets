import { KeyCode } from '@kit.InputKit';
import { ControlDeck } from '../components/ControlDeck';
import { ProblemPanel } from '../components/ProblemPanel';
import { StatusOverlay } from '../components/StatusOverlay';
import { at, extentOf } from '../components/Theme';
import { ToolBar } from '../components/ToolBar';
import { ViewfinderView } from '../components/ViewfinderView';
import { CameraApp } from '../viewmodel/CameraApp';
import { CameraLayout, layOut } from '../viewmodel/CameraLayout';
@ComponentV2
export struct CameraScreen {
  @Param @Require app: CameraApp;
  private keyHeld: boolean = false;

  @Computed
  get layout(): CameraLayout {
    return layOut(this.app.device.screen.extent, this.app.device.screen.insets, this.app.viewfinder.shape);
  }

  /** Some systems keep the volume keys to themselves; then this is never called for them. */
  private handleKey(event: KeyEvent): void {
    const volume = event.keyCode === KeyCode.KEYCODE_VOLUME_UP || event.keyCode === KeyCode.KEYCODE_VOLUME_DOWN;
    const isShutter = event.keyCode === KeyCode.KEYCODE_CAMERA || (volume && this.app.settings.volumeKeys);
    if (isShutter && this.app.route.top === 'camera') {
      event.stopPropagation();
      // A key that is held repeats, which would start and stop a recording over and over.
      if (event.type === KeyType.Down && !this.keyHeld) {
        this.app.shooting.press();
      }
      this.keyHeld = event.type === KeyType.Down;
    }
  }

  build() {
    Stack({ alignContent: Alignment.TopStart }) {
      ViewfinderView({ app: this.app, box: this.layout.viewfinder })
      if (this.app.viewfinder.state.problem === undefined) {
        StatusOverlay({
          app: this.app,
          box: this.layout.clear,
          controlsBox: this.app.viewfinder.mode === 'looks' ? this.layout.roomy : this.layout.clear,
        })
      }
      ToolBar({ app: this.app, layout: this.layout })
      ControlDeck({ app: this.app, layout: this.layout })
      if (this.app.viewfinder.state.problem !== undefined) {
        Stack() {
          ProblemPanel({
            problem: this.app.viewfinder.state.problem ?? 'failed',
            permissionRefused: this.app.device.camera.refused,
            onRecover: () => this.app.recover(),
            onLibrary: () => this.app.documents.openLibrary(),
          })
        }
        .position(at(this.layout.between))
        .size(extentOf(this.layout.between))
      }
    }
    .id('camera-screen')
    .width('100%')
    .height('100%')
    .focusable(true)
    .defaultFocus(true)
    .onKeyEvent((event: KeyEvent) => this.handleKey(event))
    .accessibilityLevel(this.app.route.top === 'camera' ? 'auto' : 'no-hide-descendants')
  }
}
