import { TOUCH } from './Theme';

/** A pill with a word in it: an action, or one choice among several. */
@ComponentV2
export struct TextButton {
  @Param @Require name: string;
  @Param @Require label: ResourceStr;
  @Param prominent: boolean = false;
  /** Tells a screen reader that this is the current choice. */
  @Param chosen: boolean = false;
  @Event onPress: () => void = () => {};

  build() {
    Button({ type: ButtonType.Capsule }) {
      Text(this.label)
        .fontSize(15)
        .fontWeight(FontWeight.Medium)
        .fontColor(this.prominent || this.chosen ? $r('app.color.on_accent') : $r('app.color.text'))
        .maxLines(1)
    }
    .id(this.name)
    .height(TOUCH)
    .constraintSize({ minWidth: 64 })
    .padding({ left: 18, right: 18 })
    .backgroundColor(this.prominent || this.chosen ? $r('app.color.accent') : $r('app.color.raised'))
    .accessibilityDescription(this.chosen ? $r('app.string.selected') : $r('app.string.double_tap'))
    .onClick(() => this.onPress())
  }
}
