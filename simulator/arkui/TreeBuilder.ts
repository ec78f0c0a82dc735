import { untracked } from '@preact/signals-core';
import type { Animator } from './Animator';
import { type AttributeChain, readAttributes } from './attributes/readAttributes';
import { readingFor, Unsupported } from './attributes/readers';
import { COMPONENTS } from './components';
import { List } from './components/List';
import { type AppDataSource, DataSource } from './DataSource';
import { Fragment } from './Fragment';
import { membersOf, startMembers } from './state/decorators';
import type { Scheduler } from './state/Scheduler';
import { writeTraced } from './state/traced';
import { INTERNALS, isStruct, type Params, type Struct, type View } from './state/View';
import { type NodeHost, UiNode } from './UiNode';

type Body = () => void;
type ItemBuilder = (item: unknown, index: number) => void;
type KeyMaker = (item: unknown, index: number) => string;

/** Where the next statement's nodes go. */
interface Cursor {
  fragment: Fragment;
  node: UiNode;
}

export interface BuildHost extends NodeHost {
  readonly scheduler: Scheduler;
  readonly animator: Animator;
  readonly uiContext: object;
}

/** What compiled UI statements call. A body runs once; only the closures that read state run again. */
export class TreeBuilder {
  private cursor: Cursor | undefined;

  constructor(private readonly host: BuildHost) {}

  page(root: UiNode, struct: Struct): View | undefined {
    return this.at({ fragment: root, node: root }, () => this.view(struct, () => []));
  }

  element(type: string, args: () => unknown[], body?: Body, chain?: AttributeChain): void {
    const component = COMPONENTS[type];
    if (!component) {
      throw new Unsupported(`the component ${type}`);
    }
    this.mount(new component(type, this.here.node, this.host), args, body, chain);
  }

  /** A struct, or a builder function. */
  custom(target: unknown, literal: boolean, args: () => unknown[], trailing?: Body, chain?: AttributeChain): void {
    if (!isStruct(target)) {
      const builder = target as (...values: unknown[]) => void;
      builder(...(literal ? [this.byReference(() => args()[0] as object)] : args()));
    } else if (chain) {
      // A struct's attributes go on an unseen box around it, not on its root.
      const wrapper = new UiNode('__Common__', this.here.node, this.host);
      this.mount(
        wrapper,
        () => [],
        () => this.view(target, args, trailing),
        chain,
      );
    } else {
      this.view(target, args, trailing);
    }
  }

  byReference(literal: () => object): object {
    return new Proxy({}, { get: (_, key): unknown => Reflect.get(literal(), key) });
  }

  conditional(choose: (show: (branch: number, body: Body) => void) => void): void {
    const cursor = this.open();
    let shown: number | undefined;
    const read = (): [number, Body] | [] => {
      let chosen: [number, Body] | [] = [];
      choose((branch, body) => (chosen = [branch, body]));
      return chosen;
    };
    this.watch(cursor.fragment, read, ([branch, body]) => {
      if (branch !== shown) {
        shown = branch;
        cursor.fragment.clear();
        this.at(cursor, () => body?.());
      }
    });
  }

  forEach(args: () => [unknown[], ItemBuilder, KeyMaker?]): void {
    this.keyed(this.open(), () => {
      const [items, build, keyOf] = args();
      return items.map((item, index) => {
        const own = keyOf ? keyOf(item, index) : `${index}__${JSON.stringify(item)}`;
        // The platform adds the index for a builder that takes it, when the key does not.
        const key = keyOf && build.length > 1 && keyOf.length < 2 ? `${index}_${own}` : String(own);
        return [key, () => build(item, index)];
      });
    });
  }

  lazyForEach(args: () => [AppDataSource, ItemBuilder, KeyMaker?]): void {
    const cursor = this.open();
    const [data, build, keyOf] = untracked(args);
    const list = cursor.node;
    if (!(list instanceof List) || !keyOf) {
      throw new Unsupported('a LazyForEach without keys, or outside a List');
    }
    const source = new DataSource(this.host.machine.ledger, data);
    cursor.fragment.onDispose(() => source.close());
    this.keyed(cursor, () => {
      const [{ first, end }] = [list.window.value, source.reloads.value];
      return untracked(() => {
        list.built = { first, total: data.totalCount() };
        return Array.from({ length: Math.min(end, list.built.total) - first }, (_, nth) => {
          const item = data.getData(first + nth);
          return [keyOf(item, first + nth), () => build(item, first + nth)];
        });
      });
    });
  }

  /** An item whose key is unchanged keeps its nodes, and with them the value that it was built from. */
  private keyed({ fragment: list, node }: Cursor, items: () => [string, Body][]): void {
    let built = new Map<string, Fragment>();
    const read = (): Map<string, Body> => {
      const bodies = new Map<string, Body>();
      for (const [key, body] of items()) {
        if (bodies.has(key)) {
          throw new Error(`ForEach has two items with the key ${key}`);
        }
        bodies.set(key, body);
      }
      return bodies;
    };
    this.watch(list, read, (bodies) => {
      const before = built;
      built = new Map([...bodies.keys()].map((key) => [key, before.get(key) ?? new Fragment()]));
      list.parts = [...built.values()];
      before.forEach((fragment, key) => built.has(key) || fragment.dispose());
      built.forEach((fragment, key) => before.has(key) || this.at({ fragment, node }, () => bodies.get(key)?.()));
    });
  }

  private mount(node: UiNode, args: () => unknown[], body?: Body, chain?: AttributeChain): void {
    const { host } = this;
    this.here.fragment.parts.push(node);
    let first = true;
    const read = (): { defaults: UiNode['attributes']; declared: ReturnType<typeof readAttributes> } => ({
      defaults: readingFor(`${node.type}()`, () => node.configure(args())),
      declared: readAttributes(node.type, node.ownAttributes, host, chain),
    });
    this.watch(node, read, ({ defaults, declared }) => {
      if (!first) {
        host.animator.noteChanges(node, declared);
      }
      first = false;
      const set = Object.entries(declared.values).filter(([, value]) => value !== undefined);
      node.attributes = { ...defaults, ...Object.fromEntries(set) };
    });
    node.onDispose(() => host.machine.callApp(() => node.attributes.onDisAppear?.()));
    this.at({ fragment: node, node }, () => body?.());
  }

  private view(struct: Struct, args: () => unknown[], trailing?: Body): View | undefined {
    const cursor = this.open();
    const { inputs } = membersOf(struct.prototype as object);
    let view: View | undefined;
    const read = (): Params => ({ ...(args()[0] as Params | undefined) });
    this.watch(cursor.fragment, read, (params) => {
      if (!view) {
        view = this.construct(struct, params, trailing, cursor);
        return;
      }
      for (const key of Object.keys(params).filter((name) => inputs.get(name) === 'param')) {
        writeTraced(view, key, params[key]);
      }
    });
    return view;
  }

  private construct(struct: Struct, params: Params, trailing: Body | undefined, cursor: Cursor): View {
    const { machine, scheduler, uiContext } = this.host;
    const prototype = struct.prototype as object;
    const view = new struct(checkedParams(struct, params, trailing), uiContext);
    view[INTERNALS].constructed = true;
    cursor.fragment.onDispose(...startMembers(scheduler, prototype, view));
    cursor.fragment.onDispose(() => machine.callApp(() => view.aboutToDisappear?.()));
    machine.callApp(() => {
      view.aboutToAppear?.();
      this.at(cursor, () => view.build());
      view.onDidBuild?.();
    });
    return view;
  }

  private get here(): Cursor {
    if (!this.cursor) {
      throw new Error('A builder was called outside build()');
    }
    return this.cursor;
  }

  private open(): Cursor {
    const fragment = new Fragment();
    this.here.fragment.parts.push(fragment);
    return { fragment, node: this.here.node };
  }

  private at<T>(cursor: Cursor, build: () => T): T {
    const outer = this.cursor;
    this.cursor = cursor;
    try {
      return build();
    } finally {
      this.cursor = outer;
    }
  }

  private watch<T>(owner: Fragment, read: () => T, apply: (value: T) => void): void {
    owner.onDispose(this.host.scheduler.watch('ui', read, apply));
  }
}

/** A trailing closure stands for the struct's one `@BuilderParam`. */
function checkedParams(struct: Struct, params: Params, trailing: Body | undefined): Params {
  const { inputs, required } = membersOf(struct.prototype as object);
  const slots = [...inputs.keys()].filter((key) => inputs.get(key) === 'builder');
  if (trailing && slots.length !== 1) {
    throw new Error(`${struct.name} needs exactly one @BuilderParam to take a trailing closure`);
  }
  const given = trailing ? { ...params, [slots[0]]: trailing } : params;
  const stray = Object.keys(given).find((key) => !inputs.has(key));
  if (stray) {
    throw new Error(`${struct.name}.${stray} is not a @Param, @Event or @BuilderParam, so a parent cannot set it`);
  }
  const missing = required.find((key) => !(key in given));
  if (missing) {
    throw new Error(`${struct.name}.${missing} is marked @Require and was not passed`);
  }
  return given;
}
