/** An icon over a word, for a row of actions that share its width. */
@ComponentV2
export struct ActionButton {
  @Param @Require name: string;
  @Param @Require icon: Resource;
  @Param @Require label: Resource;
  @Param usable: boolean = true;
  @Event onPress: () => void = () => {};

  build() {
    Column({ space: 4 }) {
      Image(this.icon)
        .width(24)
        .height(24)
        .draggable(false)
      Text(this.label)
        .fontSize(12)
        .fontColor($r('app.color.text'))
        .maxLines(1)
    }
    .id(this.name)
    .layoutWeight(1)
    .height(60)
    .justifyContent(FlexAlign.Center)
    .enabled(this.usable)
    .opacity(this.usable ? 1 : 0.4)
    .accessibilityGroup(true)
    .onClick(() => this.onPress())
  }
}
