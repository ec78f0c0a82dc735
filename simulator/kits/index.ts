import type { KitFactory } from '../core/Machine';
import { abilityKit } from './ability/abilityKit';
import { arkTsKit } from './arkTsKit';
import { cameraKit } from './camera/cameraKit';
import { arkData } from './data/arkData';
import { assetStoreKit } from './data/assetStoreKit';
import { coreFileKit } from './files/coreFileKit';
import { mediaLibraryKit } from './gallery/mediaLibraryKit';
import { imageKit } from './image/imageKit';
import { performanceAnalysisKit } from './log/hilog';
import { audioKit } from './media/audioKit';
import { mediaKit } from './media/mediaKit';
import { distributedServiceKit } from './nearby/distributedServiceKit';
import { ohosAxios } from './network/ohosAxios';
import { locationKit } from './sensors/locationKit';
import { sensorKit } from './sensors/sensorKit';

export { Permissions } from './ability/Permissions';
export { CameraService } from './camera/service/CameraService';
export { Sandbox } from './files/Sandbox';
export { Gallery } from './gallery/Gallery';
export { Log } from './log/Log';

/** The kits that draw nothing, by the name that the app imports. */
export const KITS: Record<string, KitFactory> = {
  '@kit.AbilityKit': abilityKit,
  '@kit.ArkData': arkData,
  '@kit.ArkTS': arkTsKit,
  '@kit.AssetStoreKit': assetStoreKit,
  '@kit.AudioKit': audioKit,
  '@kit.CameraKit': cameraKit,
  '@kit.CoreFileKit': coreFileKit,
  '@kit.DistributedServiceKit': distributedServiceKit,
  '@kit.ImageKit': imageKit,
  '@kit.LocationKit': locationKit,
  '@kit.MediaKit': mediaKit,
  '@kit.MediaLibraryKit': mediaLibraryKit,
  '@kit.PerformanceAnalysisKit': performanceAnalysisKit,
  '@kit.SensorServiceKit': sensorKit,
  '@ohos/axios': ohosAxios,
};
