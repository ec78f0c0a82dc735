import { setImmediate as nextTask } from 'node:timers/promises';
import { sdkEnums } from '../compiler/sdk';
import type { ScreenSurface } from '../core/Surfaces';
import { until } from '../core/until';
import { Display } from '../runtime/Display';
import type { PlayedAnimation } from './Animator';
import { Scroll } from './components/Scroll';
import { TextInput } from './components/TextInput';
import { XComponent } from './components/XComponent';
import { hitTest } from './input/hitTest';
import { dispatchKey } from './input/keys';
import { centreOf, type Point } from './layout/geometry';
import { layoutProblems } from './layoutProblems';
import type { Stage } from './Stage';
import type { UiNode } from './UiNode';

/** A node's id, or a point in vp from the screen's corner. */
export type Target = string | Point;

const MOVE_STEPS = 8;

/** The app's screen as a user meets it. Every action goes through hit testing and the gesture recognisers. */
export class Ui {
  constructor(private readonly stage: Stage) {}

  /** Everything that is drawn, in drawing order. */
  nodes(): UiNode[] {
    return this.stage.root.drawnNodes.slice(1);
  }

  find(id: string): UiNode | undefined {
    return this.nodes().find((node) => node.id === id);
  }

  /** Whether a touch on the node's centre would reach it as things stand. */
  isExposed(node: UiNode): boolean {
    return node.enabled && hitTest(this.stage.root, centreOf(node.bounds)).includes(node);
  }

  /** The text on screen, or that inside one node. */
  texts(id?: string): string[] {
    const nodes = id === undefined ? this.nodes() : (this.find(id)?.drawnNodes ?? []);
    return nodes.flatMap((node) => node.text || []);
  }

  /** The surface of the XComponent with this id, or of the first one. */
  surface(id?: string): ScreenSurface | undefined {
    const components = this.nodes().filter((node) => node instanceof XComponent);
    return components.find((node) => id === undefined || node.id === id)?.surface;
  }

  animations(): readonly PlayedAnimation[] {
    return this.stage.animator.played;
  }

  /** Clipped text, and text or controls that are off screen or overlap. */
  layoutProblems(): string[] {
    this.stage.drawFrame();
    return layoutProblems(this.stage.root, this.stage.machine.service(Display).boundsInVp);
  }

  waitFor(id: string, isReady: (node: UiNode) => unknown = () => true): Promise<UiNode> {
    return this.until(`#${id}`, () => this.nodes().find((node) => node.id === id && isReady(node)));
  }

  async waitForGone(id: string): Promise<void> {
    await this.until(`#${id} to go`, () => !this.find(id));
  }

  /** Like `until`, but a violation ends the wait at once, as the likely reason that it would never end. */
  until<T>(what: string, look: () => T, limitMs?: number): Promise<Exclude<NonNullable<T>, false>> {
    return until(
      what,
      () => {
        const found = look();
        const violation = this.stage.machine.ledger.violations.at(0);
        if (!found && violation) {
          throw violation;
        }
        return found;
      },
      limitMs,
    );
  }

  /** Lets the app's microtasks run, and draws the frame that they ask for. */
  async settle(): Promise<void> {
    await nextTask();
    this.stage.drawFrame();
  }

  /** Waits until the node is enabled and nothing covers it, scrolls it into view, and taps its centre. */
  async tap(id: string): Promise<void> {
    await this.tapAt(await this.pointOf(id));
  }

  async tapAt(point: Point): Promise<void> {
    this.stage.touchscreen.down(0, point);
    this.stage.touchscreen.up(0, point);
    await this.settle();
  }

  /** Replaces the text of a TextInput. */
  async type(id: string, text: string): Promise<void> {
    await this.tap(id);
    const input = this.find(id);
    if (!(input instanceof TextInput)) {
      throw new Error(`#${id} is not a TextInput`);
    }
    input.enter(text);
    await this.settle();
  }

  /** The clock skips the time for which the finger is held. */
  async longPress(target: Target, holdMs = 800): Promise<void> {
    const point = await this.pointOf(target);
    this.stage.touchscreen.down(0, point);
    await this.stage.machine.clock.skip(holdMs);
    this.stage.touchscreen.up(0, point);
    await this.settle();
  }

  async drag(from: Target, by: Partial<Point>): Promise<void> {
    const { x, y } = await this.pointOf(from);
    await this.stroke((progress) => [{ x: x + (by.x ?? 0) * progress, y: y + (by.y ?? 0) * progress }]);
  }

  /** Two fingers end `scale` times as far apart as they began. */
  async pinch(target: Target, scale: number): Promise<void> {
    const { x, y } = await this.pointOf(target);
    const start = 80 / Math.max(1, scale);
    await this.stroke((progress) => [-1, 1].map((side) => ({ x: x + side * start * (1 + (scale - 1) * progress), y })));
  }

  /** Presses and releases a key, named as in the SDK's `KeyCode`: `KEYCODE_VOLUME_UP`. */
  async key(keyText: string): Promise<void> {
    const keyCode = sdkEnums('api/@ohos.multimodalInput.keyCode.d.ts').KeyCode[keyText];
    if (typeof keyCode !== 'number') {
      throw new Error(`There is no key ${keyText}`);
    }
    const { machine, root, touchscreen } = this.stage;
    for (const type of touchscreen.obstacle ? [] : (['Down', 'Up'] as const)) {
      machine.callApp(() => dispatchKey(root, { type, keyCode, keyText }));
    }
    await this.settle();
  }

  /** Unless the page handles it, Back sends the app to the background. */
  async back(): Promise<void> {
    const { machine, page, touchscreen } = this.stage;
    machine.callApp(() => {
      if (!touchscreen.obstacle && page?.onBackPress?.() !== true) {
        machine.world.foreground.value = false;
      }
    });
    await this.settle();
  }

  private async stroke(fingersAt: (progress: number) => Point[]): Promise<void> {
    const { touchscreen } = this.stage;
    fingersAt(0).forEach((point, id) => touchscreen.down(id, point));
    for (let step = 1; step <= MOVE_STEPS; step++) {
      fingersAt(step / MOVE_STEPS).forEach((point, id) => touchscreen.move(id, point));
      await this.settle();
    }
    fingersAt(1).forEach((point, id) => touchscreen.up(id, point));
    await this.settle();
  }

  private async pointOf(target: Target): Promise<Point> {
    if (typeof target !== 'string') {
      return target;
    }
    let reason = '';
    const look = (): Point | undefined => {
      this.stage.drawFrame();
      const node = this.find(target);
      reason = this.stage.touchscreen.obstacle ?? (node ? this.whyUnreachable(node) : 'it is not on screen');
      return node && !reason ? centreOf(node.bounds) : undefined;
    };
    return this.until(`#${target} to be touchable`, look).catch((error: Error) => {
      throw new Error(`Cannot touch #${target}, as ${reason}. ${error.message}`, { cause: error });
    });
  }

  private whyUnreachable(node: UiNode): string {
    if (!node.enabled) {
      return 'it is disabled';
    }
    this.scrollTo(node);
    const reached = hitTest(this.stage.root, centreOf(node.bounds));
    const top = reached.at(0);
    return reached.includes(node) ? '' : `${top ? `${top.type} ${top.id ?? ''}`.trim() : 'nothing'} takes the touch`;
  }

  scrollTo(node: UiNode): void {
    for (const scroll of node.lineage.filter((each) => each instanceof Scroll)) {
      const distance = centreOf(node.bounds)[scroll.axis] - centreOf(scroll.bounds)[scroll.axis];
      if (Math.abs(distance) > (scroll.bounds[scroll.main] - node.bounds[scroll.main]) / 2) {
        scroll.scrollBy(distance);
        this.stage.drawFrame();
      }
    }
  }
}
