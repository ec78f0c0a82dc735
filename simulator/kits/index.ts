import type { KitFactory } from '../core/Machine';
import { abilityKit } from './ability/abilityKit';
import { performanceAnalysisKit } from './log/hilog';

export { Permissions } from './ability/Permissions';
export { Sandbox } from './files/Sandbox';
export { Gallery } from './gallery/Gallery';
export { Log } from './log/Log';

/** The kits that draw nothing, by the name that the app imports. */
export const KITS: Record<string, KitFactory> = {
  '@kit.AbilityKit': abilityKit,
  '@kit.PerformanceAnalysisKit': performanceAnalysisKit,
};
