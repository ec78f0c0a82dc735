import { Button } from '../arkui/components/Button';
import { type Length, toVp } from '../arkui/layout/geometry';
import { rotationAxis } from '../arkui/layout/transform';
import type { UiNode } from '../arkui/UiNode';
import type { Style } from './protocol';

type Shadow = NonNullable<UiNode['attributes']['shadow']>;

const CSS_PROPERTIES: Record<string, string[] | undefined> = {
  frame: ['left', 'top', 'width', 'height'],
  opacity: ['opacity'],
  rotate: ['transform'],
  scale: ['scale'],
  translate: ['translate'],
  blur: ['filter'],
  backgroundColor: ['background-color'],
  borderRadius: ['border-radius'],
  fontColor: ['color'],
};

const GRADIENT_ANGLES = { Top: 0, Right: 90, Bottom: 180, Left: 270 };
const PERSPECTIVE_VP = 1200;

export const px = (...lengths: number[]): string => lengths.map((length) => `${length.toFixed(2)}px`).join(' ');

/** Shadows and blurs are given as radii in device pixels; CSS blurs by a deviation. */
function blurOf(radius: number, density: number): string {
  return `blur(${px((radius * 0.57735) / density)})`;
}

export function shadowOf({ offsetX = 0, offsetY = 0, radius = 0, color = '#000000' }: Shadow, density: number): string {
  return `${px(offsetX / density, offsetY / density, radius / density)} ${color}`;
}

/** The CSS for a node's box. Node has laid it out already, so the browser only paints. */
export function styleOf(node: UiNode, density: number): Style {
  const { frame, attributes } = node;
  const { rotate, scale, translate, blur, backdropBlur, shadow, borderWidth: border, linearGradient } = attributes;
  const style: Record<string, string | false | undefined> = {
    left: px(frame.x),
    top: px(frame.y),
    width: px(frame.width),
    height: px(frame.height),
    color: 'fontColor' in attributes && String(attributes.fontColor),
    opacity: attributes.opacity?.toString(),
    overflow: attributes.clip && 'hidden',
    'background-color': attributes.backgroundColor,
    'background-image': linearGradient && gradientOf(linearGradient),
    'border-radius': radiiOf(node),
    'box-shadow': shadow && shadowOf(shadow, density),
    '--border-width': border && px(border.top ?? 0, border.right ?? 0, border.bottom ?? 0, border.left ?? 0),
    '--border-color': attributes.borderColor,
    '--border-style': attributes.borderStyle?.toLowerCase(),
    translate: translate && px(toVp(translate.x ?? 0, frame.width), toVp(translate.y ?? 0, frame.height)),
    scale: scale && `${scale.x ?? 1} ${scale.y ?? 1}`,
    transform:
      rotate && `perspective(${PERSPECTIVE_VP}px) rotate3d(${rotationAxis(rotate).join()},${rotate.angle ?? 0}deg)`,
    filter: blur !== undefined && blurOf(blur, density),
    'backdrop-filter': backdropBlur !== undefined && blurOf(backdropBlur, density),
    transition: transitionsOf(node),
  };
  return Object.fromEntries(Object.entries(style).filter((entry): entry is [string, string] => Boolean(entry[1])));
}

function gradientOf({ angle, direction, colors = [] }: NonNullable<UiNode['attributes']['linearGradient']>): string {
  const stops = colors.map(([colour, at]) => `${colour} ${at * 100}%`);
  return `linear-gradient(${angle ?? GRADIENT_ANGLES[direction ?? 'Bottom']}deg,${stops.join()})`;
}

function radiiOf(node: UiNode): string | undefined {
  const { width, height } = node.frame;
  if (node instanceof Button && node.fullyRounded) {
    return px(Math.min(width, height) / 2);
  }
  const radii = node.attributes.borderRadius;
  const inVp = (radius: Length = 0): number => toVp(radius, width);
  return radii && px(...[radii.topLeft, radii.topRight, radii.bottomRight, radii.bottomLeft].map(inVp));
}

function transitionsOf(node: UiNode): string {
  const transitions = [...node.motions].flatMap(([attribute, motion]) => {
    const timing = motion && `${motion.durationMs}ms ${motion.easing} ${motion.delayMs}ms`;
    return timing ? (CSS_PROPERTIES[attribute] ?? []).map((property) => `${property} ${timing}`) : [];
  });
  return transitions.join();
}
