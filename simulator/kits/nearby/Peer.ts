import { createHash, randomBytes } from 'node:crypto';
import { signal } from '@preact/signals-core';
import type { DeviceProfile } from '../../devices/DeviceProfile';
import type { Scene } from '../../scenes/Scene';

export interface PeerOptions {
  name: string;
  device: DeviceProfile;
  scene: Scene;
  /** The data folder of another simulator. This peer then has that simulator's distributed files. */
  dataDir?: string;
  trusted?: boolean;
  /** From coming online until its cameras are listed. `Infinity` is never. */
  cameraDelayMs?: number;
}

const USUAL_CAMERA_DELAY_MS = 1500;

/** Another device in the room. It outlives the machines that meet it, and so does its pairing. */
export class Peer {
  readonly name: string;
  readonly device: DeviceProfile;
  readonly dataDir: string | undefined;
  readonly deviceId: string;
  readonly online = signal(true);
  readonly trusted = signal(false);
  scene: Scene;
  cameraDelayMs: number;
  /** Another each time that it comes online. */
  networkId = '';

  constructor(options: PeerOptions) {
    this.name = options.name;
    this.device = options.device;
    this.scene = options.scene;
    this.dataDir = options.dataDir;
    this.deviceId = createHash('sha256').update(options.name).digest('hex');
    this.trusted.value = options.trusted ?? false;
    this.cameraDelayMs = options.cameraDelayMs ?? USUAL_CAMERA_DELAY_MS;
  }

  /** An effect that reads this follows it. */
  get isAvailable(): boolean {
    return [this.online.value, this.trusted.value].every(Boolean);
  }

  renewNetworkId(): void {
    this.networkId = randomBytes(32).toString('hex');
  }
}
