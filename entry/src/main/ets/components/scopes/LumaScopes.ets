import { Extent } from '../../platform/Geometry';
import { ScopeKind, Scopes } from '../../render/Scopes';
import { ScopeView } from './ScopeView';

const HISTOGRAM: Extent = { width: 96, height: 40 };
const WAVEFORM: Extent = { width: 96, height: 64 };

/** The histogram above the waveform. */
@ComponentV2
export struct LumaScopes {
  @Param @Require scopes: Scopes;
  @Param histogram: boolean = false;
  @Param waveform: boolean = false;

  build() {
    Column({ space: 8 }) {
      if (this.histogram) {
        this.panel('histogram', HISTOGRAM)
      }
      if (this.waveform) {
        this.panel('waveform', WAVEFORM)
      }
    }.hitTestBehavior(HitTestMode.None)
  }

  @Builder
  panel(kind: ScopeKind, extent: Extent) {
    Stack() {
      ScopeView({ scopes: this.scopes, kind: kind, extent: extent })
    }
    .padding(6)
    .borderRadius(10)
    .backgroundColor($r('app.color.scrim'))
    .hitTestBehavior(HitTestMode.None)
  }
}
