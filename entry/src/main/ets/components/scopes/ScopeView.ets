import { Extent } from '../../platform/Geometry';
import { ScopeKind, Scopes } from '../../render/Scopes';
import { Surface } from '../Surface';

/** A surface for C++ to draw a scope on. */
@ComponentV2
export struct ScopeView {
  @Param @Require scopes: Scopes;
  @Param @Require kind: ScopeKind;
  /** In vp. */
  @Param @Require extent: Extent;

  private attach(surfaceId: string): void {
    const pixels = (vp: number): number => Math.round(this.getUIContext().vp2px(vp));
    this.scopes.attach(this.kind, surfaceId, { width: pixels(this.extent.width), height: pixels(this.extent.height) });
  }

  build() {
    Stack() {
      Surface({
        name: this.kind,
        blended: true,
        onCreated: (id: string) => this.attach(id),
        onDestroyed: (id: string) => this.scopes.detach(id),
      })
    }
    .width(this.extent.width)
    .height(this.extent.height)
    .hitTestBehavior(HitTestMode.None)
  }
}
