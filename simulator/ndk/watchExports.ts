import type { Machine } from '../core/Machine';
import { strict } from '../core/strict';

type NativeFunction = (this: unknown, ...args: unknown[]) => unknown;
type NativeClass = new (...args: unknown[]) => object;

/** The native work starts at once, as on a device. A test delays or fails only its outcome. */
async function throughCalls(machine: Machine, name: string, work: Promise<unknown>): Promise<unknown> {
  const toError = (code: number): Error => Object.assign(new Error(`${name} failed`), { code });
  const gate = machine.calls.enterAsync(`native.${name}`, toError);
  await Promise.allSettled([gate, work]);
  await gate;
  return work;
}

function watchFunction(machine: Machine, name: string, native: NativeFunction): NativeFunction {
  return function (...args) {
    const result = native.apply(this, args);
    return result instanceof Promise ? throughCalls(machine, name, result) : result;
  };
}

function asListener(machine: Machine, listener: NativeFunction): NativeFunction {
  return (...args) => machine.callApp(() => listener(...args));
}

function watchClass(machine: Machine, className: string, Native: NativeClass): NativeClass {
  const held = new WeakMap<object, () => void>();
  class Watched extends Native {
    constructor(...args: unknown[]) {
      super(
        ...args.map((given) => (typeof given === 'function' ? asListener(machine, given as NativeFunction) : given)),
      );
      held.set(this, machine.ledger.take(`native.${className}`));
    }
  }
  const methods = Native.prototype as Record<string, NativeFunction>;
  for (const name of Object.getOwnPropertyNames(methods).filter((key) => key !== 'constructor')) {
    const method = watchFunction(machine, name, methods[name]);
    function value(this: object, ...args: unknown[]): unknown {
      if (name === 'release') {
        held.get(this)?.();
      }
      return method.apply(this, args);
    }
    Object.defineProperty(Watched.prototype, name, { value });
  }
  return Watched;
}

/** Counts each native object until its `release`, and shows asynchronous calls to tests as 'native.<name>'. */
export function watchExports(machine: Machine, exports: object): object {
  const watched = Object.getOwnPropertyNames(exports).map((name): [string, unknown] => {
    const member: unknown = Reflect.get(exports, name);
    if (typeof member !== 'function') {
      return [name, member];
    }
    const isClass = /^[A-Z]/.test(name);
    return [
      name,
      isClass
        ? watchClass(machine, name, member as NativeClass)
        : watchFunction(machine, name, member as NativeFunction),
    ];
  });
  return strict(machine.ledger, 'libentry.so', Object.fromEntries(watched));
}
