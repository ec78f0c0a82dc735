import { format } from 'node:util';
import { runInNewContext } from 'node:vm';
import { arkUiGlobals } from '../arkui/globals';
import { Stage } from '../arkui/Stage';
import type { Clock } from '../core/Clock';
import type { Machine } from '../core/Machine';
import { strict } from '../core/strict';
import { Log, type LogLevel } from '../kits/log/Log';
import { AppAbility } from './AppAbility';
import { LocalStorage } from './LocalStorage';

type Callback = (...args: unknown[]) => unknown;

const LANGUAGE = (runInNewContext('Object.getOwnPropertyNames(globalThis)') as string[]).filter(
  (name) => name !== 'WebAssembly',
);

/** Every name that the app's code must see differently from the simulator's: what Node adds is undefined. */
export function deviceGlobals(machine: Machine): Record<string, unknown> {
  const ability = machine.service(AppAbility);
  const provided = {
    ...arkUiGlobals(machine.service(Stage)),
    ...timers(machine),
    Date: dateOn(machine.clock),
    console: consoleOf(machine),
    canIUse: (capability: string) => canIUse(machine, capability),
    getContext: () => ability.context,
    LocalStorage: class extends LocalStorage {
      static getShared(): LocalStorage | undefined {
        return ability.sharedStorage;
      }
    },
  };
  const hidden = Object.getOwnPropertyNames(globalThis).filter(
    (name) => /^\w+$/.test(name) && !LANGUAGE.includes(name),
  );
  const language = Object.fromEntries(LANGUAGE.map((name) => [name, Reflect.get(globalThis, name)]));
  const ownGlobal = Object.assign(language, provided, { globalThis: language });
  return { ...Object.fromEntries(hidden.map((name) => [name, undefined])), ...provided, globalThis: ownGlobal };
}

/** The app can cancel only its own timers. An interval that still runs at shutdown is a leak. */
function timers({ clock, ledger }: Machine): object {
  const running = new Map<number | undefined, () => void>();
  const cancel = (id?: number): void => {
    running.get(id)?.();
    running.delete(id);
  };
  return {
    setTimeout(run: Callback, ms = 0, ...args: unknown[]): number {
      const id = clock.after(ms, () => {
        running.delete(id);
        run(...args);
      });
      running.set(id, () => clock.cancel(id));
      return id;
    },
    setInterval(run: Callback, ms = 0, ...args: unknown[]): number {
      const id = clock.every(ms, () => run(...args));
      const release = ledger.take('interval timer');
      running.set(id, () => {
        clock.cancel(id);
        release();
      });
      return id;
    },
    clearTimeout: cancel,
    clearInterval: cancel,
  };
}

function dateOn(clock: Clock): DateConstructor {
  return new Proxy(Date, {
    construct: (target, args, newTarget) =>
      Reflect.construct(target, args.length ? args : [clock.now()], newTarget) as Date,
    get: (target, key): unknown => (key === 'now' ? () => clock.now() : Reflect.get(target, key)),
  });
}

function consoleOf(machine: Machine): object {
  const writer =
    (level: LogLevel) =>
    (...values: unknown[]): void =>
      machine.service(Log).write(level, 'JSAPP', format(...values));
  const [debug, info, warn, error] = (['debug', 'info', 'warn', 'error'] as const).map(writer);
  return strict(machine.ledger, 'console', { debug, log: info, info, warn, error });
}

function canIUse({ device, ledger }: Machine, capability: string): boolean {
  const known: Record<string, boolean | undefined> = {
    'SystemCapability.Multimedia.Camera.Core': true,
    'SystemCapability.DistributedHardware.DeviceManager': true,
    'SystemCapability.Sensors.Sensor': true,
    'SystemCapability.Location.Location.Core': true,
    'SystemCapability.Print.PrintFramework': true,
    'SystemCapability.Security.DataLossPrevention': device.dlp,
  };
  const answer = known[capability];
  if (answer === undefined) {
    throw ledger.violation(`The simulator does not implement canIUse('${capability}')`);
  }
  return answer;
}
