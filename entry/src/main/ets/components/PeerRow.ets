/** A device's name, and a line about it. */
@ComponentV2
export struct PeerRow {
  @Param @Require name: string;
  @Param @Require detailName: string;
  @Param @Require detail: Resource;
  @BuilderParam action: () => void = this.nothing;

  @Builder
  nothing() {}

  build() {
    Row({ space: 12 }) {
      Image($r('app.media.ic_device'))
        .width(24)
        .height(24)
        .draggable(false)
      Column({ space: 2 }) {
        Text(this.name)
          .fontSize(16)
          .fontColor($r('app.color.text'))
          .maxLines(2)
          .textOverflow({ overflow: TextOverflow.Ellipsis })
        Text(this.detail)
          .id(this.detailName)
          .fontSize(13)
          .fontColor($r('app.color.text_dim'))
      }
      .layoutWeight(1)
      .alignItems(HorizontalAlign.Start)
      this.action()
    }
    .width('100%')
    .constraintSize({ minHeight: 64 })
    .padding({ top: 8, bottom: 8 })
  }
}
