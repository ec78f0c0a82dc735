/** A card at the foot of the screen, over a veil. A tap on the veil dismisses it. */
@ComponentV2
export struct BottomSheet {
  @Param @Require name: string;
  @Param @Require title: ResourceStr;
  /** The depth of the system's bar under it, in vp. */
  @Param inset: number = 0;
  @Event onDismiss: () => void = () => {};
  @BuilderParam content: () => void = this.nothing;

  @Builder
  nothing() {}

  build() {
    Stack({ alignContent: Alignment.Bottom }) {
      Row()
        .id('veil')
        .width('100%')
        .height('100%')
        .accessibilityText($r('app.string.dismiss'))
        .onClick(() => this.onDismiss())
      Column({ space: 12 }) {
        Text(this.title)
          .fontSize(18)
          .fontWeight(FontWeight.Bold)
          .fontColor($r('app.color.text'))
          .maxLines(2)
          .textOverflow({ overflow: TextOverflow.Ellipsis })
        this.content()
      }
      .id(this.name)
      .width('100%')
      .constraintSize({ maxWidth: 520 })
      .alignItems(HorizontalAlign.Start)
      .padding({ left: 20, right: 20, top: 22, bottom: this.inset + 16 })
      .borderRadius({ topLeft: 24, topRight: 24 })
      .backgroundColor($r('app.color.card'))
    }
    .width('100%')
    .height('100%')
    .backgroundColor($r('app.color.scrim'))
  }
}
