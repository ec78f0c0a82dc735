import type Want from '@ohos.app.ability.Want';
import type { Machine } from '../core/Machine';
import { strict } from '../core/strict';
import { InstalledApp } from '../kits/ability/InstalledApp';
import { businessError } from '../kits/businessError';
import { contextMembers } from './abilityContext';
import { AppAbility } from './AppAbility';
import { AppProcess } from './AppProcess';
import { uiTest } from './uiTest';

const NO_SUCH_ABILITY = 16000001;
const NO_TOP_ABILITY = 16000100;

/** What `aa test` was given as `-s NAME VALUE`. */
export class TestArguments {
  given: Record<string, string> = {};
}

function abilityDelegator(machine: Machine): object {
  const ability = machine.service(AppAbility);
  const moveTo = async (foreground: boolean): Promise<void> => {
    await machine.clock.delay(0);
    machine.world.foreground.value = foreground;
  };
  return strict(machine.ledger, 'AbilityDelegator', {
    async startAbility({ bundleName, abilityName }: Want): Promise<void> {
      if (bundleName !== machine.service(InstalledApp).manifest.bundleName || abilityName !== ability.name) {
        throw businessError(NO_SUCH_ABILITY);
      }
      await moveTo(true);
      await machine.service(AppProcess).launch();
    },
    async getCurrentTopAbility(): Promise<object> {
      await machine.clock.delay(0);
      if (!ability.instance || !machine.world.foreground.peek()) {
        throw businessError(NO_TOP_ABILITY);
      }
      return ability.instance;
    },
    getAppContext: () => strict(machine.ledger, 'Context', contextMembers(machine)),
    doAbilityBackground: () => moveTo(false),
    doAbilityForeground: () => moveTo(true),
  });
}

export function testKit(machine: Machine): object {
  const delegator = abilityDelegator(machine);
  const { bundleName } = machine.service(InstalledApp).manifest;
  const given = Object.entries(machine.service(TestArguments).given);
  const parameters = Object.fromEntries(given.map(([name, value]) => [`-s ${name}`, value]));
  return {
    ...uiTest(machine),
    abilityDelegatorRegistry: strict(machine.ledger, 'abilityDelegatorRegistry', {
      getAbilityDelegator: () => delegator,
      getArguments: () => strict(machine.ledger, 'AbilityDelegatorArgs', { bundleName, parameters }),
    }),
  };
}
