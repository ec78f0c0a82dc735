import type { Machine } from '../../core/Machine';
import { strict } from '../../core/strict';
import { InstalledApp } from '../ability/InstalledApp';
import { BAD_PARAMETER, businessError } from '../businessError';
import { moduleStandIn } from '../standIn';
import { DeviceManager } from './DeviceManager';

/** The managers that the app holds, by the object that it was given. */
export class DeviceManagers {
  readonly held = new Map<object, DeviceManager>();
}

export function distributedServiceKit(machine: Machine): object {
  const { held } = machine.service(DeviceManagers);
  return {
    distributedDeviceManager: moduleStandIn(machine, '@ohos.distributedDeviceManager', {
      createDeviceManager(bundleName: string): object {
        machine.calls.enter('distributedDeviceManager.createDeviceManager', businessError, bundleName);
        if (bundleName !== machine.service(InstalledApp).manifest.bundleName) {
          throw businessError(BAD_PARAMETER);
        }
        const manager = new DeviceManager(machine);
        // Not a `standIn`, which refuses callbacks: `bindTarget` has no other form.
        const given = strict(machine.ledger, 'DeviceManager', manager);
        held.set(given, manager);
        return given;
      },
      releaseDeviceManager(given: object): void {
        machine.calls.enter('distributedDeviceManager.releaseDeviceManager', businessError);
        held.get(given)?.release();
        held.delete(given);
      },
    }),
  };
}
