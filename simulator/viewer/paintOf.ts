import { Image } from '../arkui/components/Image';
import { LoadingProgress } from '../arkui/components/LoadingProgress';
import { Path } from '../arkui/components/Path';
import { Slider } from '../arkui/components/Slider';
import { Text } from '../arkui/components/Text';
import { TextInput } from '../arkui/components/TextInput';
import { Toggle } from '../arkui/components/Toggle';
import { Video } from '../arkui/components/Video';
import { XComponent } from '../arkui/components/XComponent';
import { type Point, sharesOf } from '../arkui/layout/geometry';
import { contentOf } from '../arkui/layout/measure';
import type { UiNode } from '../arkui/UiNode';
import type { Downloads } from './Downloads';
import type { Content, Shape, Style } from './protocol';
import { px, shadowOf } from './styleOf';

const ACCENT = '#007dff';

/** What a component paints inside its box. */
export function paintOf(node: UiNode, downloads: Downloads, density: number): Content | undefined {
  if (node instanceof TextInput) {
    const { text = '', placeholder, attributes } = node;
    const style = { ...inContentBox(node), 'font-size': px(node.fontSize) };
    return { kind: 'field', text, placeholder, secret: attributes.type === 'Password', style };
  }
  if (node instanceof Text) {
    return node.text ? { kind: 'text', lines: node.lines, style: textStyle(node, density) } : undefined;
  }
  if (node instanceof Image) {
    const { pixels, file, attributes } = node;
    const url = pixels ? downloads.ofPixels(pixels) : file && downloads.ofFile(file, attributes.fillColor);
    return url ? { kind: 'picture', url, style: fitted(node) } : undefined;
  }
  if (node instanceof Video) {
    const { autoPlay: autoplay = false, controls = true, loop = false, muted = false } = node.attributes;
    const url = node.file && downloads.ofFile(node.file);
    return url ? { kind: 'video', url, style: fitted(node), autoplay, controls, loop, muted } : undefined;
  }
  if (node instanceof XComponent) {
    return { kind: 'surface' };
  }
  const shapes = shapesOf(node, density);
  return shapes && { kind: 'shapes', shapes };
}

function inContentBox(node: UiNode): Style {
  const { x, y, width, height } = contentOf(node);
  return { left: px(x), top: px(y), width: px(width), height: px(height) };
}

function fitted(node: Image | Video): Style {
  return { ...inContentBox(node), 'object-fit': (node.attributes.objectFit ?? 'Cover').toLowerCase() };
}

function textStyle(node: Text, density: number): Style {
  const { fontWeight = 400, letterSpacing = 0, textAlign = 'Start', textShadow, align = 'Center' } = node.attributes;
  const box = contentOf(node);
  const height = node.lines.length * node.lineHeight;
  return {
    ...inContentBox(node),
    top: px(box.y + sharesOf(align).y * (box.height - height)),
    height: px(height),
    'font-size': px(node.fontSize),
    'font-weight': String(fontWeight),
    'line-height': px(node.lineHeight),
    'letter-spacing': px(letterSpacing),
    'text-align': textAlign.toLowerCase(),
    'text-shadow': textShadow ? shadowOf(textShadow, density) : 'none',
  };
}

function line(from: Point, to: Point, stroke: string, width: number): Shape {
  const d = `M${from.x} ${from.y}L${to.x} ${to.y}`;
  return { tag: 'path', attributes: { d, stroke, 'stroke-width': width, 'stroke-linecap': 'round' } };
}

function disc({ x, y }: Point, r: number, fill: string): Shape {
  return { tag: 'circle', attributes: { cx: x, cy: y, r, fill } };
}

function shapesOf(node: UiNode, density: number): Shape[] | undefined {
  const { width, height } = node.frame;
  if (node instanceof Path) {
    return [pathShape(node, density)];
  }
  if (node instanceof Slider) {
    const {
      trackColor = '#18243119',
      selectedColor = ACCENT,
      blockColor = '#fff',
      trackThickness = 4,
    } = node.attributes;
    const [start, knob, end] = [node.range.min, node.value, node.range.max].map((value) => node.pointOf(value));
    return [
      line(start, end, trackColor, trackThickness),
      line(start, knob, selectedColor, trackThickness),
      disc(knob, 8, blockColor),
    ];
  }
  if (node instanceof Toggle) {
    const { selectedColor = ACCENT, switchStyle } = node.attributes;
    const { unselectedColor = '#7f7f7f66', pointColor = '#fff' } = switchStyle ?? {};
    const radius = Math.min(height, width / 1.8) / 2;
    const [off, on] = [-0.8, 0.8].map((side) => ({ x: width / 2 + side * radius, y: height / 2 }));
    const track = line(off, on, node.isOn ? selectedColor : unselectedColor, 2 * radius);
    return [track, disc(node.isOn ? on : off, radius - 2, pointColor)];
  }
  if (node instanceof LoadingProgress) {
    const ring = disc({ x: width / 2, y: height / 2 }, Math.min(width, height) * 0.35, 'none');
    const stroke = node.attributes.color ?? '#999';
    return [{ ...ring, attributes: { ...ring.attributes, stroke, pathLength: 4, class: 'spinner' } }];
  }
  return undefined;
}

function pathShape({ attributes }: Path, density: number): Shape {
  return {
    tag: 'path',
    attributes: {
      d: attributes.commands ?? '',
      transform: `scale(${1 / density})`,
      fill: attributes.fill ?? '#000',
      'fill-opacity': attributes.fillOpacity ?? 1,
      stroke: attributes.stroke ?? 'none',
      'stroke-opacity': attributes.strokeOpacity ?? 1,
      'stroke-width': (attributes.strokeWidth ?? 1) * density,
      'stroke-linecap': (attributes.strokeLineCap ?? 'Butt').toLowerCase(),
      'stroke-linejoin': (attributes.strokeLineJoin ?? 'Miter').toLowerCase(),
    },
  };
}
