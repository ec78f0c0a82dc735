/** A protected file in a list. It has no thumbnail: only a sandbox may see inside. */
@ComponentV2
export struct ProtectedFileRow {
  @Param @Require name: string;
  @Param @Require title: string;
  @Param detail: string = '';
  @Event onOpen: () => void = () => {};

  build() {
    Row({ space: 12 }) {
      Image($r('app.media.ic_lock'))
        .width(22)
        .height(22)
        .opacity(0.7)
        .draggable(false)
      Column({ space: 2 }) {
        Text(this.title)
          .fontSize(16)
          .fontColor($r('app.color.text'))
          .maxLines(2)
          .textOverflow({ overflow: TextOverflow.Ellipsis })
        if (this.detail !== '') {
          Text(this.detail).fontSize(13).fontColor($r('app.color.text_dim'))
        }
      }
      .layoutWeight(1)
      .alignItems(HorizontalAlign.Start)
    }
    .id(this.name)
    .width('100%')
    .constraintSize({ minHeight: 56 })
    .padding({ top: 6, bottom: 6 })
    .accessibilityGroup(true)
    .onClick(() => this.onOpen())
  }
}
