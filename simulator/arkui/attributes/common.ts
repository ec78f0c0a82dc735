import { isResource } from '../../runtime/Resources';
import { Gesture, type TouchPoint } from '../input/gestures';
import type { KeyEvent } from '../input/keys';
import { ALIGNMENTS, type Size } from '../layout/geometry';
import {
  colour,
  edges,
  flag,
  handler,
  instanceOf,
  length,
  number,
  oneOf,
  options,
  type Read,
  type Reader,
  text,
  vp,
} from './readers';

export interface Area extends Size {
  position: { x: number; y: number };
  globalPosition: { x: number; y: number };
}

export const alignment = oneOf(...ALIGNMENTS);
export const shadow = options({ radius: number, color: colour, offsetX: number, offsetY: number });
const point = options({ x: length, y: length });

const corners = options({ topLeft: length, topRight: length, bottomRight: length, bottomLeft: length });
const borderRadius: Reader<ReturnType<typeof corners>> = (raw, units) =>
  corners(
    typeof raw === 'object' && !isResource(raw)
      ? raw
      : { topLeft: raw, topRight: raw, bottomRight: raw, bottomLeft: raw },
    units,
  );

const colourStops: Reader<[string, number][]> = (raw, units) =>
  (raw as [unknown, unknown][]).map(([stop, at]) => [colour(stop, units), number(at, units)]);

/** The attributes that every component has. */
export const COMMON_ATTRIBUTES = {
  id: text,

  width: length,
  height: length,
  constraintSize: options({ minWidth: length, maxWidth: length, minHeight: length, maxHeight: length }),
  aspectRatio: number,
  padding: edges(length),
  margin: edges(length),
  layoutWeight: number,
  flexGrow: number,
  flexShrink: number,
  align: alignment,
  alignSelf: oneOf('Start', 'Center', 'End', 'Stretch'),
  position: options({ x: length, y: length, top: length, right: length, bottom: length, left: length }),
  offset: point,
  markAnchor: point,

  backgroundColor: colour,
  linearGradient: options({ angle: number, direction: oneOf('Top', 'Bottom', 'Left', 'Right'), colors: colourStops }),
  borderWidth: edges(vp),
  borderColor: colour,
  borderStyle: oneOf('Solid', 'Dashed', 'Dotted'),
  borderRadius,
  opacity: number,
  clip: flag,
  zIndex: number,
  visibility: oneOf('Visible', 'Hidden', 'None'),
  rotate: options({ x: number, y: number, z: number, angle: number }),
  scale: options({ x: number, y: number }),
  translate: point,
  blur: number,
  backdropBlur: number,
  shadow,

  accessibilityText: text,
  accessibilityDescription: text,
  accessibilityGroup: flag,
  accessibilityLevel: oneOf('auto', 'yes', 'no', 'no-hide-descendants'),

  enabled: flag,
  hitTestBehavior: oneOf('Default', 'Block', 'Transparent', 'None'),
  focusable: flag,
  defaultFocus: flag,
  gesture: instanceOf(Gesture),
  onClick: handler<[TouchPoint]>(),
  onKeyEvent: handler<[KeyEvent]>(),
  onAppear: handler(),
  onDisAppear: handler(),
  onAreaChange: handler<[Area, Area]>(),
  onSizeChange: handler<[Size, Size]>(),
};

export type CommonAttributes = Read<typeof COMMON_ATTRIBUTES>;

/** Attributes that only set others: which attribute each of their options stands for. */
export const SHORTHANDS: Record<string, Record<string, string> | undefined> = {
  size: { width: 'width', height: 'height' },
  border: { width: 'borderWidth', color: 'borderColor', radius: 'borderRadius', style: 'borderStyle' },
};
