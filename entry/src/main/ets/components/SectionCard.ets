/** A heading over a card of settings. */
@ComponentV2
export struct SectionCard {
  @Param @Require title: Resource;
  @BuilderParam content: () => void = this.nothing;

  @Builder
  nothing() {}

  build() {
    Column({ space: 8 }) {
      Text(this.title)
        .fontSize(13)
        .fontWeight(FontWeight.Medium)
        .fontColor($r('app.color.text_dim'))
        .margin({ left: 16 })
      Column() {
        this.content()
      }
      .width('100%')
      .padding({ left: 16, right: 16, top: 4, bottom: 4 })
      .borderRadius(20)
      .backgroundColor($r('app.color.card'))
    }
    .width('100%')
    .alignItems(HorizontalAlign.Start)
  }
}
