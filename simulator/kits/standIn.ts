import { sdkEnums } from '../compiler/sdk';
import type { Machine } from '../core/Machine';
import { strict } from '../core/strict';

const TAKES_A_LISTENER = new Set<string | symbol>(['on', 'once', 'off']);

/** What the app gets for a platform object. Members that it lacks throw, as does the callback form of a method. */
export function standIn<T extends object>(machine: Machine, name: string, target: T): T {
  const promisesOnly = new Proxy(target, {
    get(_, key): unknown {
      const member: unknown = Reflect.get(target, key);
      if (typeof member !== 'function') {
        return member;
      }
      return new Proxy(member, {
        apply(method, self: unknown, args: unknown[]): unknown {
          if (!TAKES_A_LISTENER.has(key) && args.some((arg) => typeof arg === 'function')) {
            throw notModelled(machine, `the callback form of ${name}.${String(key)}`);
          }
          const result: unknown = Reflect.apply(method, target, args);
          return result === target ? self : result;
        },
      });
    },
  });
  return strict(machine.ledger, name, promisesOnly);
}

/** A module such as `@ohos.multimedia.camera`: its functions, and every enum that the SDK declares in it. */
export function moduleStandIn<T extends object>(machine: Machine, module: string, members: T): T {
  const name = module.slice(module.lastIndexOf('.') + 1);
  return standIn(machine, name, { ...sdkEnums(`api/${module}.d.ts`), ...members });
}

/** A class that the app calls with `new`. */
export function standInClass<Args extends unknown[]>(
  machine: Machine,
  name: string,
  create: (...args: Args) => object,
  statics: object = {},
): object {
  const constructor = function (...args: Args): object {
    return standIn(machine, name, create(...args));
  };
  return standIn(machine, name, Object.assign(constructor, statics));
}

export function notModelled(machine: Machine, what: string): Error {
  return machine.ledger.violation(`The simulator does not implement ${what}`);
}

/** An option that the simulator would ignore is refused by name. */
export function onlyOptions(machine: Machine, name: string, options: object, modelled: readonly string[]): void {
  for (const [key, value] of Object.entries(options)) {
    if (value !== undefined && !modelled.includes(key)) {
      throw notModelled(machine, `${name}.${key}`);
    }
  }
}
