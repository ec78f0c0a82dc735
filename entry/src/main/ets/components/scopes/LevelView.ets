import { Extent } from '../../platform/Geometry';
import { Scopes } from '../../render/Scopes';
import { ScopeView } from './ScopeView';

const EXTENT: Extent = { width: 176, height: 176 };

/** A line that stays on the horizon, and lights up when the device is square to it. */
@ComponentV2
export struct LevelView {
  @Param @Require scopes: Scopes;
  /** The horizon's angle on the screen, clockwise. */
  @Param @Require degrees: number;

  aboutToAppear(): void {
    this.aim();
  }

  @Monitor('degrees')
  aim(): void {
    this.scopes.aimLevel(this.degrees);
  }

  build() {
    ScopeView({ scopes: this.scopes, kind: 'level', extent: EXTENT })
  }
}
