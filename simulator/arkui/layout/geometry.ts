export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export type Rect = Point & Size;

export interface Edges<T = number> {
  top: T;
  right: T;
  bottom: T;
  left: T;
}

/** A number is in vp. */
export type Length = number | { percent: number };

export type Dimension = keyof Size;

/** What a parent allows a child in one dimension. */
export interface Limit {
  max: number;
  /** What 100% means: the nearest size that an ancestor has fixed. */
  percentOf: number;
  /** Set when the size is already decided. */
  exact?: number;
}

export type Constraint = Record<Dimension, Limit>;

export const NO_EDGES: Edges = { top: 0, right: 0, bottom: 0, left: 0 };

/** Row by row, as on a keypad. */
export const ALIGNMENTS = [
  ...(['TopStart', 'Top', 'TopEnd'] as const),
  ...(['Start', 'Center', 'End'] as const),
  ...(['BottomStart', 'Bottom', 'BottomEnd'] as const),
];

export type Alignment = (typeof ALIGNMENTS)[number];

/** The share of the spare room that lies left of and above the content. */
export function sharesOf(alignment: Alignment): Point {
  const index = ALIGNMENTS.indexOf(alignment);
  return { x: (index % 3) / 2, y: Math.floor(index / 3) / 2 };
}

export function toVp(length: Length, percentOf: number): number {
  return typeof length === 'number' ? length : (length.percent / 100) * percentOf;
}

export function across(edges: Edges, dimension: Dimension): number {
  return dimension === 'width' ? edges.left + edges.right : edges.top + edges.bottom;
}

export function inBoth<T>(make: (dimension: Dimension) => T): Record<Dimension, T> {
  return { width: make('width'), height: make('height') };
}

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}

export function centreOf(rect: Rect): Point {
  return { x: rect.x + rect.width / 2, y: rect.y + rect.height / 2 };
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

export function intersection(a: Rect, b: Rect): Rect {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x);
  return { x, y, width, height: Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y) };
}
