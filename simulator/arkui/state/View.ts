export type Params = Record<string, unknown>;

/** What a parent may pass. Only a `param` follows the parent afterwards. */
export type InputKind = 'param' | 'once' | 'event' | 'builder';

/** The runtime's own notes on a view, under a symbol so that no field of the app can collide with them. */
export const INTERNALS = Symbol('view');

interface Internals {
  given: Params;
  constructed: boolean;
  uiContext: object;
}

/** The base class of every struct. */
export abstract class View {
  readonly [INTERNALS]: Internals;

  constructor(given: Params, uiContext: object) {
    this[INTERNALS] = { given, constructed: false, uiContext };
  }

  abstract build(): void;
  aboutToAppear?(): void;
  onDidBuild?(): void;
  aboutToDisappear?(): void;
  onBackPress?(): boolean | undefined;

  getUIContext(): object {
    return this[INTERNALS].uiContext;
  }
}

export type Struct = new (given: Params, uiContext: object) => View;

export function isStruct(value: unknown): value is Struct {
  return typeof value === 'function' && value.prototype instanceof View;
}
