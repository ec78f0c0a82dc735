import { join } from 'node:path';
import { signal, type Signal } from '@preact/signals-core';
import { z } from 'zod';
import type { Machine } from '../../core/Machine';
import { SystemRecord } from '../SystemRecord';
import { notModelled } from '../standIn';
import { InstalledApp } from './InstalledApp';

export const CAMERA = 'ohos.permission.CAMERA';
export const MICROPHONE = 'ohos.permission.MICROPHONE';
export const LOCATION = 'ohos.permission.LOCATION';
export const APPROXIMATE_LOCATION = 'ohos.permission.APPROXIMATELY_LOCATION';
export const ACCELEROMETER = 'ohos.permission.ACCELEROMETER';
export const WRITE_GALLERY = 'ohos.permission.WRITE_IMAGEVIDEO';

const GRANTED_AT_INSTALL = [
  ACCELEROMETER,
  'ohos.permission.INTERNET',
  'ohos.permission.PRINT',
  'ohos.permission.PRIVACY_WINDOW',
];

/** The user decides on a whole group in one dialog. */
const GROUPS: Readonly<Record<string, string>> = {
  [CAMERA]: 'camera',
  [MICROPHONE]: 'microphone',
  [LOCATION]: 'location',
  [APPROXIMATE_LOCATION]: 'location',
  'ohos.permission.DISTRIBUTED_DATASYNC': 'nearby devices',
  'ohos.permission.MEDIA_LOCATION': 'locations in photos',
};

const decisionsSchema = z.record(z.string(), z.boolean());
type Decisions = z.infer<typeof decisionsSchema>;

/** The user's decisions. They last across boots, and an effect that reads one follows it. */
export class Permissions {
  private readonly record: SystemRecord<Decisions>;
  private readonly decisions: Signal<Decisions>;

  constructor(private readonly machine: Machine) {
    this.record = new SystemRecord(join(machine.dataDir, 'system', 'permissions.json'), decisionsSchema);
    this.decisions = signal(this.record.read() ?? {});
  }

  isDeclared(name: string): boolean {
    return this.machine.service(InstalledApp).declaredPermissions.includes(name);
  }

  isGranted(name: string): boolean {
    if (this.machine.device.imageGrants.includes(name)) {
      return true;
    }
    return this.isDeclared(name) && (GRANTED_AT_INSTALL.includes(name) || this.decisions.value[name] === true);
  }

  wasRefused(name: string): boolean {
    return this.decisions.value[name] === false;
  }

  groupOf(name: string): string {
    if (!(name in GROUPS)) {
      throw notModelled(this.machine, `asking the user for ${name}`);
    }
    return GROUPS[name];
  }

  grant(name: string): void {
    this.decide(name, true);
  }

  /** As in Settings: afterwards the app's own request shows no dialog. */
  revoke(name: string): void {
    this.decide(name, false);
  }

  private decide(name: string, granted: boolean): void {
    if (!this.isDeclared(name)) {
      throw new Error(`The app does not declare ${name} in module.json5`);
    }
    const decisions = { ...this.decisions.peek(), [name]: granted };
    this.record.write(decisions);
    this.decisions.value = decisions;
  }
}
