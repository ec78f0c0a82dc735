import { TOUCH } from '../Theme';

/** A small pill over the picture, inside a target that a finger can hit. */
@ComponentV2
export struct LookChip {
  @Param @Require name: string;
  @Param @Require label: ResourceStr;
  @Param chosen: boolean = false;
  @Event onPress: () => void = () => {};

  build() {
    Button({ type: ButtonType.Capsule }) {
      Text(this.label)
        .fontSize(13)
        .fontWeight(FontWeight.Medium)
        .fontColor(this.chosen ? $r('app.color.on_accent') : $r('app.color.text'))
        .maxLines(1)
        .padding({ left: 12, right: 12, top: 8, bottom: 8 })
        .borderRadius(16)
        .backgroundColor(this.chosen ? $r('app.color.accent') : $r('app.color.scrim'))
    }
    .id(this.name)
    .height(TOUCH)
    .constraintSize({ minWidth: TOUCH })
    .padding({ left: 3, right: 3 })
    .backgroundColor(Color.Transparent)
    .accessibilityDescription(this.chosen ? $r('app.string.selected') : $r('app.string.double_tap'))
    .onClick(() => this.onPress())
  }
}
