/** A few words over the picture. */
@ComponentV2
export struct StatusBadge {
  @Param @Require name: string;
  @Param @Require text: ResourceStr;
  @Param fill: ResourceColor = $r('app.color.scrim');

  build() {
    Text(this.text)
      .id(this.name)
      .fontSize(14)
      .fontWeight(FontWeight.Medium)
      .fontColor($r('app.color.text'))
      .textAlign(TextAlign.Center)
      .padding({ left: 14, right: 14, top: 7, bottom: 7 })
      .borderRadius(16)
      .backgroundColor(this.fill)
      .hitTestBehavior(HitTestMode.None)
  }
}
