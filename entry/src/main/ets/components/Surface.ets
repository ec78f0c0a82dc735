class ReportingController extends XComponentController {
  onSurface: (surfaceId: string | undefined) => void = () => {};

  onSurfaceCreated(surfaceId: string): void {
    this.onSurface(surfaceId);
  }

  onSurfaceDestroyed(): void {
    this.onSurface(undefined);
  }
}

/** An XComponent that fills its parent and reports its surface as it comes and goes. */
@ComponentV2
export struct Surface {
  @Param @Require name: string;
  @Event onSurface: (surfaceId: string | undefined) => void = () => {};
  private readonly controller: ReportingController = new ReportingController();

  aboutToAppear(): void {
    this.controller.onSurface = (surfaceId): void => this.onSurface(surfaceId);
  }

  build() {
    XComponent({ type: XComponentType.SURFACE, controller: this.controller })
      .id(this.name)
      .width('100%')
      .height('100%')
      .hitTestBehavior(HitTestMode.None)
  }
}
