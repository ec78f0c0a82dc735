import type abilityAccessCtrl from '@ohos.abilityAccessCtrl';
import type { PermissionRequestResult } from '@ohos.abilityAccessCtrl';
import { sdkEnums } from '../../compiler/sdk';
import type { Machine } from '../../core/Machine';
import { businessError } from '../businessError';
import type { Promised } from '../Promised';
import { InstalledApp } from './InstalledApp';
import { APPROXIMATE_LOCATION, LOCATION, Permissions } from './Permissions';

const { GrantStatus } = sdkEnums('api/@ohos.abilityAccessCtrl.d.ts') as unknown as typeof abilityAccessCtrl;
const INVALID_REQUEST = 2;
const BAD_LIST = 12100001;
const ALL_GRANTED = 12100011;
const NOT_REFUSED_YET = 12100012;

type Modelled = Pick<abilityAccessCtrl.AtManager, 'checkAccessTokenSync' | 'requestPermissionOnSetting'> &
  Promised<abilityAccessCtrl.AtManager, 'requestPermissionsFromUser'>;

export class AtManager implements Modelled {
  private readonly permissions: Permissions;

  constructor(private readonly machine: Machine) {
    this.permissions = machine.service(Permissions);
  }

  checkAccessTokenSync(tokenId: number, name: string): abilityAccessCtrl.GrantStatus {
    this.machine.calls.enter('abilityAccessCtrl.AtManager.checkAccessTokenSync', businessError, name);
    if (!tokenId || !name) {
      throw businessError(BAD_LIST, 'The token or the permission name is empty');
    }
    return tokenId === this.machine.service(InstalledApp).accessTokenId
      ? this.statusOf(name)
      : GrantStatus.PERMISSION_DENIED;
  }

  async requestPermissionsFromUser(_context: unknown, names: string[]): Promise<PermissionRequestResult> {
    await this.machine.calls.enterAsync('abilityAccessCtrl.AtManager.requestPermissionsFromUser', businessError, names);
    const { permissions } = this;
    const hasApproximate = names.includes(APPROXIMATE_LOCATION) || permissions.isGranted(APPROXIMATE_LOCATION);
    const valid = names.filter((name) => permissions.isDeclared(name) && (name !== LOCATION || hasApproximate));
    const asked = valid.filter((name) => !permissions.isGranted(name) && !permissions.wasRefused(name));
    await this.ask('permission', asked);
    return {
      permissions: names,
      authResults: names.map((name) => (valid.includes(name) ? this.statusOf(name) : INVALID_REQUEST)),
      dialogShownResults: names.map((name) => asked.includes(name)),
    };
  }

  async requestPermissionOnSetting(_context: unknown, names: string[]): Promise<abilityAccessCtrl.GrantStatus[]> {
    await this.machine.calls.enterAsync('abilityAccessCtrl.AtManager.requestPermissionOnSetting', businessError, names);
    const { permissions } = this;
    if (!names.every((name) => permissions.isDeclared(name)) || this.groupsOf(names).length !== 1) {
      throw businessError(BAD_LIST, 'The permissions must be declared, and of one group');
    }
    const missing = names.filter((name) => !permissions.isGranted(name));
    if (missing.length === 0) {
      throw businessError(ALL_GRANTED, 'All of the permissions are granted');
    }
    if (!missing.every((name) => permissions.wasRefused(name))) {
      throw businessError(NOT_REFUSED_YET, 'The user has not refused all of the permissions');
    }
    await this.ask('permission-setting', missing);
    return names.map((name) => this.statusOf(name));
  }

  private async ask(kind: string, names: string[]): Promise<void> {
    for (const group of this.groupsOf(names)) {
      const choice = await this.machine.dialogs.ask(kind, `Allow the app to use the ${group}?`, ['Allow', 'Deny']);
      for (const name of names.filter((each) => this.permissions.groupOf(each) === group)) {
        this.permissions[choice === 'Allow' ? 'grant' : 'revoke'](name);
      }
    }
  }

  private groupsOf(names: string[]): string[] {
    return [...new Set(names.map((name) => this.permissions.groupOf(name)))];
  }

  private statusOf(name: string): abilityAccessCtrl.GrantStatus {
    return this.permissions.isGranted(name) ? GrantStatus.PERMISSION_GRANTED : GrantStatus.PERMISSION_DENIED;
  }
}
