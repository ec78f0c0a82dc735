import { distance, type Point } from '../layout/geometry';
import { pointInNode } from '../layout/transform';
import type { UiNode } from '../UiNode';
import type { Gesture, GesturePhase } from './gestures';
import { contains } from './hitTest';
import type { Arena, Finger, Recogniser } from './Recogniser';

const PRESS_SLOP = 15;

/** One finger that lifts inside the node, however long it stayed. */
class Tap implements Recogniser {
  private fingers = 0;

  constructor(
    readonly node: UiNode,
    private readonly onTap: (finger: Finger) => void,
  ) {}

  down(): void {
    this.fingers++;
  }

  up(finger: Finger, arena: Arena): void {
    if (this.fingers === 1 && contains(this.node, finger.at) && arena.claim(this)) {
      this.onTap(finger);
    }
  }
}

class LongPress implements Recogniser {
  private stopWaiting: (() => void) | undefined;
  private pressed: Finger | undefined;

  constructor(
    readonly node: UiNode,
    private readonly gesture: Gesture,
  ) {}

  down(finger: Finger, arena: Arena): void {
    if (this.stopWaiting) {
      this.stopWaiting();
      return;
    }
    const timer = arena.clock.after(this.gesture.options.duration ?? 500, () => {
      if (arena.claim(this)) {
        this.pressed = finger;
        emit(this.node, this.gesture, 'action', [finger]);
      }
    });
    this.stopWaiting = () => arena.clock.cancel(timer);
  }

  move(finger: Finger): void {
    if (distance(finger.start, finger.at) > PRESS_SLOP) {
      this.stopWaiting?.();
    }
  }

  finish(): void {
    this.stopWaiting?.();
    if (this.pressed) {
      emit(this.node, this.gesture, 'end', [this.pressed]);
    }
  }
}

class Pinch implements Recogniser {
  private readonly fingers: Finger[] = [];
  private firstSpan = 0;
  private state: 'waiting' | 'pinching' | 'over' = 'waiting';

  constructor(
    readonly node: UiNode,
    private readonly gesture: Gesture,
  ) {}

  down(finger: Finger): void {
    if (this.fingers.push(finger) === 2) {
      this.firstSpan = this.span;
    }
  }

  move(_finger: Finger, arena: Arena): void {
    if (this.state === 'pinching') {
      this.emit('update');
    } else if (this.state === 'waiting' && this.fingers.length >= 2) {
      if (Math.abs(this.span - this.firstSpan) >= (this.gesture.options.distance ?? 5) && arena.claim(this)) {
        this.state = 'pinching';
        this.emit('start');
      }
    }
  }

  up(): void {
    this.finish();
  }

  finish(): void {
    if (this.state === 'pinching') {
      this.emit('end');
    }
    this.state = 'over';
  }

  private get span(): number {
    return distance(this.fingers[0].at, this.fingers[1].at);
  }

  private emit(phase: GesturePhase): void {
    emit(this.node, this.gesture, phase, this.fingers, this.span / this.firstSpan);
  }
}

/** One finger. Its offsets count from where it came down, so the first is already `distance` long. */
class Pan implements Recogniser {
  private finger: Finger | undefined;
  private panning = false;

  constructor(
    readonly node: UiNode,
    private readonly gesture: Gesture,
  ) {}

  down(finger: Finger): void {
    this.finger ??= finger;
  }

  move(finger: Finger, arena: Arena): void {
    const far = distance(finger.start, finger.at) >= (this.gesture.options.distance ?? 5);
    if (finger === this.finger && (this.panning || (far && arena.claim(this)))) {
      emit(this.node, this.gesture, this.panning ? 'update' : 'start', [finger]);
      this.panning = true;
    }
  }

  up(finger: Finger): void {
    if (finger === this.finger) {
      this.stop('end');
    }
  }

  finish(): void {
    this.stop('cancel');
  }

  private stop(phase: GesturePhase): void {
    if (this.panning && this.finger) {
      this.panning = false;
      emit(this.node, this.gesture, phase, [this.finger]);
    }
  }
}

function emit(node: UiNode, gesture: Gesture, phase: GesturePhase, fingers: Finger[], scale = 1): void {
  const fingerList = fingers.map(({ id, at }) => {
    const local = pointInNode(node, at);
    return { id, localX: local.x, localY: local.y, globalX: at.x, globalY: at.y };
  });
  const mean = (key: 'localX' | 'localY'): number =>
    fingerList.reduce((sum, finger) => sum + finger[key], 0) / fingerList.length;
  const centre = { pinchCenterX: mean('localX'), pinchCenterY: mean('localY') };
  const [{ start, at }] = fingers;
  const offsets = { offsetX: at.x - start.x, offsetY: at.y - start.y };
  gesture.listeners[phase]?.({ fingerList, repeat: false, scale, ...centre, ...offsets });
}

function click(node: UiNode, at: Point): void {
  const local = pointInNode(node, at);
  node.clicked?.(local);
  node.attributes.onClick?.({ ...local, windowX: at.x, windowY: at.y, displayX: at.x, displayY: at.y });
}

function declared(node: UiNode, gesture: Gesture): Recogniser[] {
  switch (gesture.kind) {
    case 'tap':
      return [new Tap(node, (finger) => emit(node, gesture, 'action', [finger]))];
    case 'longPress':
      return [new LongPress(node, gesture)];
    case 'pinch':
      return [new Pinch(node, gesture)];
    case 'pan':
      return [new Pan(node, gesture)];
    default:
      return gesture.members.flatMap((member) => declared(node, member));
  }
}

/** A node's recognisers for one touch, strongest first. Those in one team do not exclude each other. */
export function teamsOf(node: UiNode): Recogniser[][] {
  const { gesture } = node.attributes;
  const clicks = node.attributes.onClick || node.clicked ? [new Tap(node, ({ at }) => click(node, at))] : [];
  const own = [...(node.builtInRecognisers?.() ?? []), ...clicks];
  const added = gesture ? declared(node, gesture) : [];
  const alone = (recognisers: Recogniser[]): Recogniser[][] => recognisers.map((recogniser) => [recogniser]);
  return [...alone(own), ...(gesture?.kind === 'Parallel' ? [added] : alone(added))];
}
