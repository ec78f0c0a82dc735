/** A row that leads to another screen. */
@ComponentV2
export struct LinkRow {
  @Param @Require name: string;
  @Param @Require title: Resource;
  @Param @Require detail: ResourceStr;
  @Event onPress: () => void = () => {};

  build() {
    Row({ space: 12 }) {
      Column({ space: 2 }) {
        Text(this.title)
          .fontSize(16)
          .fontColor($r('app.color.text'))
        Text(this.detail)
          .fontSize(13)
          .fontColor($r('app.color.text_dim'))
      }
      .layoutWeight(1)
      .alignItems(HorizontalAlign.Start)
      Image($r('app.media.ic_forward'))
        .width(20)
        .height(20)
        .opacity(0.6)
        .draggable(false)
    }
    .id(this.name)
    .width('100%')
    .constraintSize({ minHeight: 56 })
    .padding({ top: 8, bottom: 8 })
    .accessibilityGroup(true)
    .accessibilityDescription($r('app.string.double_tap'))
    .onClick(() => this.onPress())
  }
}
