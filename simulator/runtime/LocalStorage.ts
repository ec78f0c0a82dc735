import { isObservedV2 } from '../arkui/state/decorators';

/** Enough of `LocalStorage` to hand objects from an ability to its page. */
export class LocalStorage {
  readonly #values = new Map<string, unknown>();

  constructor(initial: Record<string, unknown> = {}) {
    Object.entries(initial).forEach(([name, value]) => this.setOrCreate(name, value));
  }

  has(name: string): boolean {
    return this.#values.has(name);
  }

  get(name: string): unknown {
    return this.#values.get(name);
  }

  /** Each entry is V1 state, which cannot hold a function or a V2 object. A plain object around one is fine. */
  setOrCreate(name: string, value: unknown): boolean {
    if (typeof value === 'function' || isObservedV2(value)) {
      throw new TypeError(`LocalStorage cannot hold '${name}': it is a function or an @ObservedV2 object`);
    }
    this.#values.set(name, value);
    return true;
  }
}
