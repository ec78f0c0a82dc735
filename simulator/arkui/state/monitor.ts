import type { Scheduler } from './Scheduler';

interface Change {
  path: string;
  before: unknown;
  now: unknown;
}

/** The SDK's `IMonitor`. */
export interface Changes {
  dirty: string[];
  value(path?: string): Change | undefined;
}

/** Reports once for all the writes of one task, and not at all if they end on the old value. */
export function startMonitor(
  scheduler: Scheduler,
  owner: object,
  paths: readonly string[],
  report: (changes: Changes) => void,
): () => void {
  let previous: unknown[] | undefined;
  return scheduler.watch(
    'monitor',
    () => paths.map((path) => valueAt(owner, path)),
    (values) => {
      const all = paths.map((path, index) => ({ path, before: (previous ?? values)[index], now: values[index] }));
      const changed = previous ? all.filter(({ before, now }) => before !== now) : [];
      previous = values;
      if (changed.length > 0) {
        report({
          dirty: changed.map(({ path }) => path),
          value: (path) => (path ? all.find((change) => change.path === path) : changed[0]),
        });
      }
    },
  );
}

function valueAt(owner: object, path: string): unknown {
  return path.split('.').reduce<unknown>((value, key) => (value as Record<string, unknown> | undefined)?.[key], owner);
}
