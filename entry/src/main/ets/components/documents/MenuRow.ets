/** One action in a sheet. */
@ComponentV2
export struct MenuRow {
  @Param @Require name: string;
  @Param @Require icon: Resource;
  @Param @Require label: ResourceStr;
  /** A second line, such as why the action cannot be used. */
  @Param detail: ResourceStr | undefined = undefined;
  @Param usable: boolean = true;
  @Event onPress: () => void = () => {};

  build() {
    Row({ space: 16 }) {
      Image(this.icon)
        .width(24)
        .height(24)
        .opacity(this.usable ? 1 : 0.4)
        .draggable(false)
      Column({ space: 2 }) {
        Text(this.label)
          .fontSize(16)
          .fontColor(this.usable ? $r('app.color.text') : $r('app.color.text_dim'))
        if (this.detail !== undefined) {
          Text(this.detail).fontSize(13).fontColor($r('app.color.text_dim'))
        }
      }
      .layoutWeight(1)
      .alignItems(HorizontalAlign.Start)
    }
    .id(this.name)
    .width('100%')
    .constraintSize({ minHeight: 52 })
    .enabled(this.usable)
    .accessibilityGroup(true)
    .onClick(() => this.onPress())
  }
}
