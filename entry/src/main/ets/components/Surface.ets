class ReportingController extends XComponentController {
  onCreated: (surfaceId: string) => void = () => {};
  onDestroyed: (surfaceId: string) => void = () => {};

  onSurfaceCreated(surfaceId: string): void {
    this.onCreated(surfaceId);
  }

  onSurfaceDestroyed(surfaceId: string): void {
    this.onDestroyed(surfaceId);
  }
}

/** An XComponent that fills its parent and reports its surface as it comes and goes. */
@ComponentV2
export struct Surface {
  @Param @Require name: string;
  /** Drawn with the rest of the UI, so that what lies behind it shows through. */
  @Param blended: boolean = false;
  @Event onCreated: (surfaceId: string) => void = () => {};
  @Event onDestroyed: (surfaceId: string) => void = () => {};
  private readonly controller: ReportingController = new ReportingController();

  aboutToAppear(): void {
    this.controller.onCreated = this.onCreated;
    this.controller.onDestroyed = this.onDestroyed;
  }

  build() {
    XComponent({ type: this.blended ? XComponentType.TEXTURE : XComponentType.SURFACE, controller: this.controller })
      .id(this.name)
      .width('100%')
      .height('100%')
      .hitTestBehavior(HitTestMode.None)
  }
}
