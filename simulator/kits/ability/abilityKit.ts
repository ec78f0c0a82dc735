import type bundleManager from '@ohos.bundle.bundleManager';
import { sdkEnums } from '../../compiler/sdk';
import type { Machine } from '../../core/Machine';
import { businessError } from '../businessError';
import { moduleStandIn, standIn } from '../standIn';
import { AtManager } from './AtManager';
import { InstalledApp } from './InstalledApp';

const { BundleFlag } = sdkEnums('api/@ohos.bundle.bundleManager.d.ts') as unknown as typeof bundleManager;

type AppInfo = Pick<bundleManager.ApplicationInfo, 'name' | 'accessTokenId' | 'systemApp'>;
type BundleInfo = Pick<bundleManager.BundleInfo, 'name' | 'versionCode' | 'versionName'> & { appInfo: AppInfo | null };

function ownBundleInfo(machine: Machine, flags: number): BundleInfo {
  machine.calls.enter('bundleManager.getBundleInfoForSelfSync', businessError, flags);
  const { manifest, accessTokenId } = machine.service(InstalledApp);
  const appInfo = standIn(machine, 'ApplicationInfo', {
    name: manifest.bundleName,
    accessTokenId,
    systemApp: machine.device.systemApp,
  });
  return standIn(machine, 'BundleInfo', {
    name: manifest.bundleName,
    versionCode: manifest.versionCode,
    versionName: manifest.versionName,
    appInfo: flags & BundleFlag.GET_BUNDLE_INFO_WITH_APPLICATION ? appInfo : null,
  });
}

export function abilityKit(machine: Machine): object {
  return {
    abilityAccessCtrl: moduleStandIn(machine, '@ohos.abilityAccessCtrl', {
      createAtManager: () => standIn(machine, 'abilityAccessCtrl.AtManager', new AtManager(machine)),
    }),
    bundleManager: moduleStandIn(machine, '@ohos.bundle.bundleManager', {
      getBundleInfoForSelfSync: (flags: number) => ownBundleInfo(machine, flags),
    }),
  };
}
