import type { Machine } from '../core/Machine';
import type { CommonAttributes } from './attributes/common';
import { type Read, type ReaderTable, type Units, Unsupported } from './attributes/readers';
import { Fragment } from './Fragment';
import type { Recogniser } from './input/Recogniser';
import { measureStacked, placeStacked } from './layout/box';
import { type Constraint, NO_EDGES, type Point, type Rect, type Size } from './layout/geometry';
import { boundsOnScreen } from './layout/transform';
import type { Motion } from './Motion';

/** What a node may ask of the page that it is on. */
export interface NodeHost extends Units {
  readonly machine: Machine;
  requestFrame(): void;
}

let nextKey = 1;

/** One built-in component in the tree. As it stands it is a plain box; each component overrides what differs. */
export class UiNode<Own extends ReaderTable = Record<never, never>> extends Fragment {
  readonly key = nextKey++;
  /** The attributes that this component has besides the common ones. */
  readonly ownAttributes: ReaderTable = {};
  attributes: CommonAttributes & Read<Own> = {};
  /** In vp from the parent's corner, before any transform. */
  frame: Rect = { x: 0, y: 0, width: 0, height: 0 };
  margin = NO_EDGES;
  /** Padding and border together. */
  inset = NO_EDGES;
  /** How the latest change of each attribute, or of the `frame`, is to be shown. */
  readonly motions = new Map<string, Motion | undefined>();

  constructor(
    readonly type: string,
    readonly parent: UiNode | undefined,
    protected readonly host: NodeHost,
  ) {
    super();
  }

  get id(): string | undefined {
    return this.attributes.id;
  }

  get children(): UiNode[] {
    const nodesOf = (part: Fragment): UiNode[] =>
      part instanceof UiNode ? [part as UiNode] : part.parts.flatMap(nodesOf);
    return this.parts.flatMap(nodesOf);
  }

  /** The children that take up room, which hidden ones do. */
  get laidOutChildren(): UiNode[] {
    return this.children.filter((child) => child.attributes.visibility !== 'None');
  }

  /** The children that are drawn, lowest first. */
  get drawnChildren(): UiNode[] {
    const drawn = this.children.filter((child) => (child.attributes.visibility ?? 'Visible') === 'Visible');
    return drawn.sort((a, b) => (a.attributes.zIndex ?? 0) - (b.attributes.zIndex ?? 0));
  }

  /** This node and all that is drawn inside it. */
  get drawnNodes(): UiNode[] {
    return [this, ...this.drawnChildren.flatMap((child) => child.drawnNodes)];
  }

  /** This node, then each of its ancestors. */
  get lineage(): UiNode[] {
    return [this, ...(this.parent?.lineage ?? [])];
  }

  get enabled(): boolean {
    return this.lineage.every((node) => node.attributes.enabled !== false);
  }

  /** In vp from the screen's corner, transforms included. */
  get bounds(): Rect {
    return boundsOnScreen(this);
  }

  /** The text that this node itself draws. */
  get text(): string | undefined {
    return undefined;
  }

  /** Whether a user operates it by touch. */
  get isControl(): boolean {
    return this.attributes.onClick !== undefined;
  }

  /** What a screen reader says for it. */
  get label(): string {
    const { accessibilityText, accessibilityGroup } = this.attributes;
    const inside = accessibilityGroup || this.type === 'Button' ? this.drawnNodes : [this];
    return accessibilityText || inside.flatMap((node) => node.text ?? []).join(' ');
  }

  /** Takes the arguments in `Name(...)`, and gives the attributes that the app need not set. */
  configure(args: unknown[]): CommonAttributes & Read<Own> {
    if (args.length > 0) {
      throw new Unsupported('arguments');
    }
    return {};
  }

  /** Measures the children within `limits`, and says how large the content would like to be. */
  measureContent(limits: Constraint): Size {
    return measureStacked(this, limits);
  }

  placeChildren(content: Rect): void {
    placeStacked(this, content);
  }

  /** Runs after each frame in which the node was drawn. */
  drawn?(): void;

  /** The gestures that the component itself responds to. */
  builtInRecognisers?(): Recogniser[];

  /** What a click does before the app's `onClick`. */
  clicked?(at: Point): void;
}
