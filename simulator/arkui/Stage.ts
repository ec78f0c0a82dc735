import { isDeepStrictEqual } from 'node:util';
import { signal } from '@preact/signals-core';
import type { Machine } from '../core/Machine';
import { Display } from '../runtime/Display';
import { Resources } from '../runtime/Resources';
import { Animator } from './Animator';
import type { Area } from './attributes/common';
import { readingFor } from './attributes/readers';
import { Touchscreen } from './input/Touchscreen';
import { inBoth, type Rect, type Size } from './layout/geometry';
import { measure } from './layout/measure';
import { readMotion } from './Motion';
import { Scheduler } from './state/Scheduler';
import type { Struct, View } from './state/View';
import { type BuildHost, TreeBuilder } from './TreeBuilder';
import { UiNode } from './UiNode';

const NOWHERE: Area = { width: 0, height: 0, position: { x: 0, y: 0 }, globalPosition: { x: 0, y: 0 } };

/** The app's one page, and the frames that keep it up to date: rebuild, lay out, tell the app. */
export class Stage implements BuildHost {
  readonly scheduler: Scheduler;
  readonly animator: Animator;
  readonly resources: Resources;
  readonly root: UiNode;
  readonly touchscreen: Touchscreen;
  readonly builder = new TreeBuilder(this);
  /** Counts frames, for whoever shows them. */
  readonly frames = signal(0);
  page: View | undefined;
  uiContext: object = {};
  private viewport: Rect = { x: 0, y: 0, width: 0, height: 0 };
  private frameTimer: number | undefined;
  private drawing = false;
  private readonly reportedAreas = new WeakMap<UiNode, Area>();

  constructor(readonly machine: Machine) {
    this.scheduler = new Scheduler(machine, () => this.requestFrame());
    this.animator = new Animator(machine);
    this.resources = machine.service(Resources);
    this.root = new UiNode('Page', undefined, this);
    this.touchscreen = new Touchscreen(machine, this.root);
  }

  get density(): number {
    return this.machine.service(Display).density;
  }

  load(struct: Struct, uiContext: object): void {
    this.unload();
    this.uiContext = uiContext;
    this.page = this.builder.page(this.root, struct);
    this.requestFrame();
  }

  unload(): void {
    this.touchscreen.cancel();
    this.root.clear();
    this.page = undefined;
    this.requestFrame();
  }

  /** The part of the screen that the page is laid out in, in vp. */
  resize(viewport: Rect): void {
    this.viewport = viewport;
    this.requestFrame();
  }

  requestFrame(): void {
    const { clock, device } = this.machine;
    const period = 1000 / device.screen.refreshRate;
    this.frameTimer ??= clock.after(period - (clock.uptime() % period), () => this.drawFrame());
  }

  /** Draws the frame that is due, if any, without waiting for its time. */
  drawFrame(): void {
    if (this.frameTimer === undefined || this.drawing) {
      return;
    }
    this.drawing = true;
    this.scheduler.flush();
    this.machine.clock.cancel(this.frameTimer);
    this.frameTimer = undefined;
    this.machine.callApp(() => this.layOut());
    this.drawing = false;
    this.frames.value = this.frames.peek() + 1;
    for (const node of this.root.drawnNodes) {
      this.machine.callApp(() => this.report(node));
    }
  }

  /** With V2 state, writes made earlier in the same frame are not shown first: they join the animation. */
  animateTo(param: unknown, change: () => void): void {
    const motion = readingFor('animateTo', () => readMotion(param, this));
    if (this.drawing) {
      // From a @Monitor or aboutToAppear during a frame: that frame lays the changes out.
      this.animator.animate(motion, () => {
        change();
        this.scheduler.flush();
      });
      return;
    }
    this.animator.animate(motion, () => {
      change();
      this.scheduler.flush();
      this.layOut();
    });
    this.frames.value = this.frames.peek() + 1;
  }

  private layOut(): void {
    const { root, viewport, animator } = this;
    const before = animator.current && new Map(root.drawnNodes.map((node) => [node, node.frame]));
    measure(
      root,
      inBoth((side) => ({ exact: viewport[side], max: viewport[side], percentOf: viewport[side] })),
    );
    root.frame = viewport;
    before?.forEach((frame, node) => {
      if (!isDeepStrictEqual(frame, node.frame)) {
        node.motions.set('frame', animator.current);
      }
    });
  }

  private report(node: UiNode): void {
    const { onAppear, onSizeChange, onAreaChange } = node.attributes;
    if (onAppear ?? onSizeChange ?? onAreaChange) {
      const before = this.reportedAreas.get(node);
      const now = areaOf(node);
      this.reportedAreas.set(node, now);
      if (!before) {
        onAppear?.();
      }
      const old = before ?? NOWHERE;
      if (!isDeepStrictEqual(sizeOf(old), sizeOf(now))) {
        onSizeChange?.(sizeOf(old), sizeOf(now));
      }
      if (!isDeepStrictEqual(old, now)) {
        onAreaChange?.(old, now);
      }
    }
    node.drawn?.();
  }
}

function sizeOf({ width, height }: Size): Size {
  return { width, height };
}

function areaOf({ frame, lineage }: UiNode): Area {
  const total = (axis: 'x' | 'y'): number => lineage.reduce((sum, node) => sum + node.frame[axis], 0);
  return { ...sizeOf(frame), position: { x: frame.x, y: frame.y }, globalPosition: { x: total('x'), y: total('y') } };
}
