import { Extent, Point } from '../../platform/Geometry';

/** A page's outline over a picture of this size. `corners` are fractions of it. */
@ComponentV2
export struct OutlineShape {
  @Param corners: Point[] = [];
  @Param @Require extent: Extent;
  @Param colour: ResourceColor = $r('app.color.accent');
  @Param tint: number = 0.18;
  @Param line: number = 2.5;

  /** A path is in pixels, unlike every other length. */
  private get commands(): string {
    const pixels = (vp: number): string => vp2px(vp).toFixed(1);
    const points = this.corners.map((at) => `${pixels(at.x * this.extent.width)} ${pixels(at.y * this.extent.height)}`);
    return points.length === 0 ? '' : `M${points.join(' L')} Z`;
  }

  build() {
    Path()
      .id('outline')
      .width(this.extent.width)
      .height(this.extent.height)
      .commands(this.commands)
      .fill(this.colour)
      .fillOpacity(this.tint)
      .stroke(this.colour)
      .strokeWidth(this.line)
      .strokeLineJoin(LineJoinStyle.Round)
      .hitTestBehavior(HitTestMode.None)
  }
}
