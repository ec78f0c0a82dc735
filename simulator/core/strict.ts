import type { Ledger } from './Ledger';

// The language itself probes for these on any object.
const PROBES = new Set(['then', 'toJSON', '__esModule']);

/** Wraps a stand-in so that reading a member which it does not model throws by name. */
export function strict<T extends object>(ledger: Ledger, name: string, standIn: T): T {
  return new Proxy(standIn, {
    get(target, key, receiver): unknown {
      if (typeof key === 'string' && !(key in target) && !PROBES.has(key)) {
        throw ledger.violation(`The simulator does not implement ${name}.${key}`);
      }
      return Reflect.get(target, key, receiver);
    },
  });
}
