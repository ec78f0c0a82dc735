const WIDTH = 96;
const HEIGHT = 40;
@ComponentV2
export struct Histogram {
  @Param bins: number[] = [];

  /** Path commands are in px. The square root keeps a large plain area from flattening everything else. */
  private get curve(): string {
    const width = this.getUIContext().vp2px(WIDTH);
    const height = this.getUIContext().vp2px(HEIGHT);
    const tallest = Math.max(1, ...this.bins);
    const points = this.bins.map(
      (count, bin) =>
        `L${((bin * width) / (this.bins.length - 1)).toFixed(1)} ${(height * (1 - Math.sqrt(count / tallest))).toFixed(1)}`,
    );
    return `M0 ${height} ${points.join(' ')} L${width} ${height} Z`;
  }

  build() {
    Stack() {
      Path()
        .width(WIDTH)
        .height(HEIGHT)
        .commands(this.curve)
        .fill($r('app.color.text'))
        .fillOpacity(0.85)
        .strokeWidth(0)
    }
    .id('histogram')
    .padding(6)
    .borderRadius(10)
    .backgroundColor($r('app.color.scrim'))
    .hitTestBehavior(HitTestMode.None)
  }
}
