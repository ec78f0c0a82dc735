import { TOUCH, TURNING } from './Theme';
@ComponentV2
export struct IconButton {
  @Param @Require name: string;
  @Param @Require icon: Resource;
  @Param @Require label: Resource;
  @Param fill: ResourceColor = Color.Transparent;
  @Param side: number = TOUCH;
  @Param turn: number = 0;
  @Event onPress: () => void = () => {};

  build() {
    Button({ type: ButtonType.Circle }) {
      Image(this.icon)
        .width(24)
        .height(24)
        .draggable(false)
        .rotate({ angle: this.turn })
        .animation(TURNING)
    }
    .id(this.name)
    .width(this.side)
    .height(this.side)
    .backgroundColor(this.fill)
    .accessibilityText(this.label)
    .onClick(() => this.onPress())
  }
}
