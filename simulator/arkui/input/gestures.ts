import { Unsupported } from '../attributes/readers';
import type { Point } from '../layout/geometry';

/** The SDK's `ClickEvent`, in vp: `x` and `y` are from the node's corner. */
export interface TouchPoint extends Point {
  windowX: number;
  windowY: number;
  displayX: number;
  displayY: number;
}

/** The SDK's `GestureEvent`. */
export interface GestureEvent {
  fingerList: { id: number; localX: number; localY: number; globalX: number; globalY: number }[];
  repeat: boolean;
  offsetX: number;
  offsetY: number;
  scale: number;
  pinchCenterX: number;
  pinchCenterY: number;
}

type Listener = (event: GestureEvent) => unknown;
export type GesturePhase = 'action' | 'start' | 'update' | 'end' | 'cancel';

interface GestureOptions {
  count?: number;
  fingers?: number;
  repeat?: boolean;
  duration?: number;
  distance?: number;
  direction?: string;
}

/** A gesture as the app declares it. */
export class Gesture {
  readonly listeners: Partial<Record<GesturePhase, Listener>> = {};

  constructor(
    readonly kind: 'tap' | 'longPress' | 'pinch' | 'pan' | 'Exclusive' | 'Parallel',
    readonly options: GestureOptions = {},
    readonly members: Gesture[] = [],
  ) {}

  onAction(listener: Listener): this {
    return this.on('action', listener);
  }

  onActionStart(listener: Listener): this {
    return this.on('start', listener);
  }

  onActionUpdate(listener: Listener): this {
    return this.on('update', listener);
  }

  onActionEnd(listener: Listener): this {
    return this.on('end', listener);
  }

  onActionCancel(listener: Listener): this {
    return this.on('cancel', listener);
  }

  private on(phase: GesturePhase, listener: Listener): this {
    this.listeners[phase] = listener;
    return this;
  }
}

/** `fixed` holds the options that are modelled at their default only. */
function declarer(name: string, kind: Gesture['kind'], fixed: GestureOptions) {
  return (options: GestureOptions = {}): Gesture => {
    for (const [key, value] of Object.entries(fixed)) {
      if ((options[key as keyof GestureOptions] ?? value) !== value) {
        throw new Unsupported(`${name} with a ${key} other than ${value}`);
      }
    }
    return new Gesture(kind, options);
  };
}

export const GESTURE_GLOBALS = {
  TapGesture: declarer('TapGesture', 'tap', { count: 1, fingers: 1 }),
  LongPressGesture: declarer('LongPressGesture', 'longPress', { fingers: 1, repeat: false }),
  PinchGesture: declarer('PinchGesture', 'pinch', { fingers: 2 }),
  PanGesture: declarer('PanGesture', 'pan', { fingers: 1, direction: 'All' }),
  GestureGroup(mode: string, ...members: Gesture[]): Gesture {
    if (mode !== 'Exclusive' && mode !== 'Parallel') {
      throw new Unsupported(`GestureMode.${mode}`);
    }
    if (members.some((member) => member.members.length > 0)) {
      throw new Unsupported('a GestureGroup inside another');
    }
    return new Gesture(mode, {}, members);
  },
};
