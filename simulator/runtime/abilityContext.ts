import type Want from '@ohos.app.ability.Want';
import type { Machine } from '../core/Machine';
import { strict } from '../core/strict';
import { businessError } from '../kits/businessError';
import { Sandbox } from '../kits/files/Sandbox';
import { isResource, type Resource, Resources } from './Resources';

const GALLERY = 'com.ohos.photos';
const NO_SUCH_ABILITY = 16000001;

/** The gallery is the only other app on the device, and a dialog stands in for it. */
async function startAbility(machine: Machine, want: Want): Promise<void> {
  await machine.calls.enterAsync('UIAbilityContext.startAbility', businessError, want);
  if (want.bundleName !== GALLERY || want.abilityName !== `${GALLERY}.MainAbility` || !machine.device.gallery) {
    throw businessError(NO_SUCH_ABILITY);
  }
  const uri: unknown = want.uri ?? want.parameters?.uri;
  void machine.dialogs.ask('gallery', `The gallery app opens ${typeof uri === 'string' ? uri : ''}`.trim(), ['Back']);
}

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
  const { filesDir, cacheDir, tempDir, preferencesDir } = machine.service(Sandbox);
  return { filesDir, cacheDir, tempDir, preferencesDir, resourceManager: resourceManager(machine) };
}

export function abilityContext(machine: Machine, destroy: () => Promise<void>): object {
  return strict(machine.ledger, 'UIAbilityContext', {
    ...contextMembers(machine),
    startAbility: (want: Want) => startAbility(machine, want),
    // It resolves when the system has the request, which is before the ability has gone.
    async terminateSelf(): Promise<void> {
      await machine.calls.enterAsync('UIAbilityContext.terminateSelf', businessError);
      machine.clock.after(0, () => void destroy());
    },
  });
}
