/** What a screen says when it has nothing to list. */
@ComponentV2
export struct EmptyNote {
  @Param @Require name: string;
  @Param @Require text: ResourceStr;

  build() {
    Column({ space: 14 }) {
      Image($r('app.media.ic_document'))
        .width(48)
        .height(48)
        .opacity(0.5)
        .draggable(false)
      Text(this.text)
        .id(this.name)
        .fontSize(15)
        .fontColor($r('app.color.text_dim'))
        .textAlign(TextAlign.Center)
    }
    .constraintSize({ maxWidth: 340 })
    .padding(24)
  }
}
