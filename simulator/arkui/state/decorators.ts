import { type Changes, startMonitor } from './monitor';
import type { Scheduler } from './Scheduler';
import { hasTraced, readTraced, writeTraced } from './traced';
import { type InputKind, INTERNALS, type View } from './View';

type Class = new (...args: unknown[]) => object;
type Stop = () => void;

interface Members {
  inputs: Map<string, InputKind>;
  required: string[];
  computed: ((scheduler: Scheduler, owner: object) => Stop)[];
  monitors: ((scheduler: Scheduler, owner: object) => Stop)[];
}

const membersByPrototype = new WeakMap<object, Members>();
const observedObjects = new WeakSet<object>();

/** The decorated members that one class declares itself. */
export function membersOf(prototype: object): Members {
  const members = membersByPrototype.get(prototype) ?? { inputs: new Map(), required: [], computed: [], monitors: [] };
  membersByPrototype.set(prototype, members);
  return members;
}

/** `@Computed` and `@Monitor` begin once the constructor has finished. */
export function startMembers(scheduler: Scheduler, prototype: object, owner: object): Stop[] {
  const { computed, monitors } = membersOf(prototype);
  return [...computed, ...monitors].map((start) => start(scheduler, owner));
}

export function isObservedV2(value: unknown): boolean {
  return typeof value === 'object' && value !== null && observedObjects.has(value);
}

function trace(prototype: object, key: string): void {
  Object.defineProperty(prototype, key, {
    configurable: true,
    get(this: object) {
      return readTraced(this, key);
    },
    set(this: object, value: unknown) {
      writeTraced(this, key, value);
    },
  });
}

function input(kind: InputKind): (prototype: object, key: string) => void {
  return (prototype, key) => {
    const { inputs } = membersOf(prototype);
    // `@Once` and `@Param` come in either order.
    inputs.set(key, inputs.get(key) === 'once' ? 'once' : kind);
    Object.defineProperty(prototype, key, {
      configurable: true,
      get(this: View) {
        if (!hasTraced(this, key)) {
          writeTraced(this, key, this[INTERNALS].given[key] ?? (kind === 'event' ? () => undefined : undefined));
        }
        return readTraced(this, key);
      },
      set(this: View, value: unknown) {
        const { given, constructed } = this[INTERNALS];
        if (constructed && inputs.get(key) === 'param') {
          throw new Error(`@Param ${key} of ${this.constructor.name} cannot be assigned`);
        }
        // In the constructor this is the default, which the parent's value overrides.
        writeTraced(this, key, !constructed && key in given ? given[key] : value);
      },
    });
  };
}

/** The value is cached, so it is stale from a write until the microtask after it. */
function computed(prototype: object, key: string, descriptor: { get: (this: object) => unknown }): void {
  const compute = descriptor.get;
  membersOf(prototype).computed.push((scheduler, owner) =>
    scheduler.watch(
      'computed',
      () => compute.call(owner),
      (value) => writeTraced(owner, key, value),
    ),
  );
  descriptor.get = function (): unknown {
    return hasTraced(this, key) ? readTraced(this, key) : compute.call(this);
  };
}

function monitor(...paths: string[]) {
  return (prototype: object, _key: string, method: { value: (changes: Changes) => void }): void => {
    membersOf(prototype).monitors.push((scheduler, owner) =>
      startMonitor(scheduler, owner, paths, (changes) => method.value.call(owner, changes)),
    );
  };
}

/** State management V2, by the names that the app writes after `@`. */
export function createDecorators(scheduler: Scheduler): object {
  return {
    ObservedV2(base: Class): Class {
      const observed = class extends base {
        constructor(...args: unknown[]) {
          super(...args);
          observedObjects.add(this);
          startMembers(scheduler, base.prototype as object, this);
        }
      };
      return Object.defineProperty(observed, 'name', { value: base.name });
    },
    ComponentV2: (struct: Class): Class => struct,
    Trace: trace,
    Local: trace,
    Param: input('param'),
    Once: input('once'),
    Event: input('event'),
    BuilderParam: input('builder'),
    Require: (prototype: object, key: string): void => void membersOf(prototype).required.push(key),
    Computed: computed,
    Monitor: monitor,
  };
}
