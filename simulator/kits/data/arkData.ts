import type preferences from '@ohos.data.preferences';
import type { Machine } from '../../core/Machine';
import { BAD_PARAMETER, businessError } from '../businessError';
import { Sandbox } from '../files/Sandbox';
import { onlyOptions, standIn, standInClass } from '../standIn';
import { DataSharePredicates } from './DataSharePredicates';
import { Preferences } from './Preferences';

export function arkData(machine: Machine): object {
  const stores = new Map<string, Preferences>();
  const getPreferencesSync = (_context: unknown, options: preferences.Options): Preferences => {
    machine.calls.enter('preferences.getPreferencesSync', businessError, options.name);
    onlyOptions(machine, 'preferences.Options', options, ['name']);
    if (!options.name || options.name.includes('/')) {
      throw businessError(BAD_PARAMETER, 'The name must be a file name');
    }
    const sandbox = machine.service(Sandbox);
    const file = sandbox.hostPath(`${sandbox.preferencesDir}/${options.name}`);
    const store = stores.get(file) ?? standIn(machine, 'preferences.Preferences', new Preferences(machine, file));
    stores.set(file, store);
    return store;
  };
  return {
    preferences: standIn(machine, 'preferences', { getPreferencesSync }),
    dataSharePredicates: standIn(machine, 'dataSharePredicates', {
      DataSharePredicates: standInClass(machine, 'DataSharePredicates', () => new DataSharePredicates()),
    }),
  };
}
