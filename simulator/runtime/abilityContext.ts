import type Want from '@ohos.app.ability.Want';
import type { Machine } from '../core/Machine';
import { strict } from '../core/strict';
import { InstalledApp } from '../kits/ability/InstalledApp';
import { businessError } from '../kits/businessError';
import { Sandbox } from '../kits/files/Sandbox';
import { isResource, type Resource, Resources } from './Resources';
import { startAbility } from './startAbility';

function resourceManager(machine: Machine): object {
  const resources = machine.service(Resources);
  return strict(machine.ledger, 'resourceManager.ResourceManager', {
    // Only the arguments given here count: those inside a `$r` are for components.
    getStringSync: (resource: Resource | number, ...args: unknown[]) =>
      resources.lookUp(isResource(resource) ? resource.id : resource, args),
    getStringByNameSync: (name: string, ...args: unknown[]) =>
      resources.valueOf(resources.reference(`app.string.${name}`, args)),
  });
}

/** The members that every kind of context has. */
export function contextMembers(machine: Machine): object {
  const { filesDir, cacheDir, tempDir, preferencesDir, distributedFilesDir } = machine.service(Sandbox);
  return {
    filesDir,
    cacheDir,
    tempDir,
    preferencesDir,
    distributedFilesDir,
    resourceManager: resourceManager(machine),
  };
}

export function abilityContext(machine: Machine, name: string, destroy: () => Promise<void>): object {
  const { bundleName } = machine.service(InstalledApp).manifest;
  return strict(machine.ledger, 'UIAbilityContext', {
    ...contextMembers(machine),
    abilityInfo: strict(machine.ledger, 'AbilityInfo', { bundleName, name }),
    startAbility: (want: Want) => startAbility(machine, want),
    // It resolves when the system has the request, which is before the ability has gone.
    async terminateSelf(): Promise<void> {
      await machine.calls.enterAsync('UIAbilityContext.terminateSelf', businessError);
      machine.clock.after(0, () => void destroy());
    },
  });
}
