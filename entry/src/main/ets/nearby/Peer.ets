import { distributedDeviceManager } from '@kit.DistributedServiceKit';

/** Another device. */
export interface Peer {
  id: string;
  name: string;
  /** Names it to the camera and file services. It is empty before pairing, and changes, so it is never stored. */
  networkId: string;
}

export function peerOf(device: distributedDeviceManager.DeviceBasicInfo): Peer {
  return { id: device.deviceId, name: device.deviceName, networkId: device.networkId ?? '' };
}
