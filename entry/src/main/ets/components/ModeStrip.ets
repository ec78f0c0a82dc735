import { CameraMode } from '../camera/CameraInfo';
import { along, TOUCH } from './Theme';

const MODES: CameraMode[] = ['photo', 'video', 'looks', 'scan'];

function modeName(mode: CameraMode): Resource {
  const names: Record<CameraMode, Resource> = {
    'photo': $r('app.string.mode_photo'),
    'video': $r('app.string.mode_video'),
    'looks': $r('app.string.mode_looks'),
    'scan': $r('app.string.mode_scan'),
  };
  return names[mode];
}
@ComponentV2
export struct ModeStrip {
  @Param @Require mode: CameraMode;
  @Param wide: boolean = false;
  @Event onMode: (mode: CameraMode) => void = () => {};

  build() {
    Flex(along(this.wide)) {
      ForEach(
        MODES,
        (mode: CameraMode) => {
          Button({ type: ButtonType.Capsule }) {
            Text(modeName(mode))
              .fontSize(14)
              .fontWeight(FontWeight.Medium)
              .fontColor(mode === this.mode ? $r('app.color.on_accent') : $r('app.color.text'))
              .maxLines(1)
              .padding({ left: 13, right: 13, top: 7, bottom: 7 })
              .borderRadius(16)
              .backgroundColor(mode === this.mode ? $r('app.color.accent') : Color.Transparent)
          }
          .id(`mode-${mode}`)
          .width(78)
          .height(TOUCH)
          .backgroundColor(Color.Transparent)
          .accessibilityDescription(mode === this.mode ? $r('app.string.selected') : $r('app.string.double_tap'))
          .onClick(() => this.onMode(mode))
        },
        (mode: CameraMode) => mode,
      )
    }
    .width('100%')
    .height('100%')
  }
}
