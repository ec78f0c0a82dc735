import { signal, type Signal } from '@preact/signals-core';

type Fields = Record<string, unknown>;

// The platform keeps a traced value under this prefix, and JSON.stringify shows it.
const PREFIX = '__ob_';
const MUTATORS = /^(set|add|delete|clear)/;

const revisions = new WeakMap<object, Map<string, Signal<number>>>();
const proxies = new WeakMap<object, object>();

function revisionOf(owner: object, key: string): Signal<number> {
  const byKey = revisions.get(owner) ?? new Map<string, Signal<number>>();
  const revision = byKey.get(key) ?? signal(0);
  revisions.set(owner, byKey.set(key, revision));
  return revision;
}

function noteRead(owner: object, key: string): number {
  return revisionOf(owner, key).value;
}

function noteWrite(owner: object, key: string): void {
  const revision = revisionOf(owner, key);
  revision.value = revision.peek() + 1;
}

export function hasTraced(owner: object, key: string): boolean {
  return PREFIX + key in owner;
}

export function readTraced(owner: object, key: string): unknown {
  noteRead(owner, key);
  return observed((owner as Fields)[PREFIX + key]);
}

export function writeTraced(owner: object, key: string, value: unknown): void {
  const changed = (owner as Fields)[PREFIX + key] !== value;
  (owner as Fields)[PREFIX + key] = value;
  if (changed) {
    noteWrite(owner, key);
  }
}

/** Arrays, maps, sets and dates report their own changes. Other objects do so only through `@Trace`. */
function observed(value: unknown): unknown {
  if (!(Array.isArray(value) || value instanceof Map || value instanceof Set || value instanceof Date)) {
    return value;
  }
  let proxy = proxies.get(value);
  if (!proxy) {
    proxy = new Proxy<object>(value, Array.isArray(value) ? ARRAY_HANDLER : COLLECTION_HANDLER);
    proxies.set(value, proxy).set(proxy, proxy);
  }
  return proxy;
}

const ARRAY_HANDLER: ProxyHandler<object> = {
  get(array, key): unknown {
    noteRead(array, 'contents');
    return observed(Reflect.get(array, key));
  },
  set(array, key, value): boolean {
    const changed = Reflect.get(array, key) !== value;
    Reflect.set(array, key, value);
    if (changed) {
      noteWrite(array, 'contents');
    }
    return true;
  },
};

const COLLECTION_HANDLER: ProxyHandler<object> = {
  get(collection, key, proxy): unknown {
    noteRead(collection, 'contents');
    const member: unknown = Reflect.get(collection, key);
    if (typeof member !== 'function' || key === 'constructor') {
      return member;
    }
    return (...args: unknown[]): unknown => {
      const result: unknown = Reflect.apply(member, collection, args);
      if (typeof key === 'string' && MUTATORS.test(key)) {
        noteWrite(collection, 'contents');
      }
      return result === collection ? proxy : observed(result);
    };
  },
};
