import type { Content, DrawnNode, Shape, Style } from '../protocol';
import { fill } from './dom';

const SVG = 'http://www.w3.org/2000/svg';
const TAGS = { text: 'span', field: 'input', picture: 'img', video: 'video', surface: 'canvas' };

interface Painted {
  box: HTMLElement;
  content?: HTMLElement | SVGElement;
  node?: DrawnNode;
}

let painted = new Map<number, Painted>();

/** Elements are kept by key, so that CSS can play the way from one frame's values to the next. */
export function paintTree(container: HTMLElement, root: DrawnNode): void {
  const before = painted;
  painted = new Map();
  const paint = (node: DrawnNode): HTMLElement => {
    const view = before.get(node.key) ?? { box: document.createElement('div') };
    painted.set(node.key, view);
    setAttributes(view.box, view.node?.attributes, node.attributes);
    setStyle(view.box, view.node?.style, node.style);
    if (node.content) {
      view.content ??= createContent(node.content, node.key);
      paintContent(view.content, node.content);
    }
    view.node = node;
    setChildren(view.box, [...(node.content && view.content ? [view.content] : []), ...node.children.map(paint)]);
    return view.box;
  };
  setChildren(container, [paint(root)]);
  // Makes the browser take in these values, even if the next ones come before it has drawn them.
  container.getBoundingClientRect();
}

/** Turns the frame, then mirrors it. The canvas is stretched over its component. */
export async function paintFrame(key: number, picture: Blob, rotation: number, mirrored: boolean): Promise<void> {
  const frame = await createImageBitmap(picture);
  const canvas = painted.get(key)?.content;
  const context = canvas instanceof HTMLCanvasElement ? canvas.getContext('2d') : null;
  if (context) {
    const [width, height] = rotation % 180 === 0 ? [frame.width, frame.height] : [frame.height, frame.width];
    if (context.canvas.width !== width || context.canvas.height !== height) {
      Object.assign(context.canvas, { width, height });
    }
    context.reset();
    context.setTransform(mirrored ? -1 : 1, 0, 0, 1, width / 2, height / 2);
    context.rotate((rotation * Math.PI) / 180);
    context.drawImage(frame, -frame.width / 2, -frame.height / 2);
  }
  frame.close();
}

function createContent({ kind }: Content, key: number): HTMLElement | SVGElement {
  const element = kind === 'shapes' ? document.createElementNS(SVG, 'svg') : document.createElement(TAGS[kind]);
  element.classList.add('content');
  element.dataset.key = String(key);
  return element;
}

function paintContent(element: HTMLElement | SVGElement, content: Content): void {
  if ('style' in content) {
    setStyle(element, {}, content.style);
  }
  if ('url' in content && element.getAttribute('src') !== content.url) {
    element.setAttribute('src', content.url);
  }
  if (content.kind === 'text') {
    fill(element, [content.lines.join('\n')], (text) => new Text(text));
  } else if (content.kind === 'field') {
    const { text: value, placeholder, secret } = content;
    // While the user types, the device's text is a few keys behind the browser's.
    Object.assign(
      element,
      { placeholder, type: secret ? 'password' : 'text' },
      element !== document.activeElement && { value },
    );
  } else if (content.kind === 'shapes') {
    fill(element, content.shapes, createShape);
  } else if (content.kind === 'picture') {
    element.setAttribute('alt', '');
  } else if (content.kind === 'video') {
    const { autoplay, controls, loop, muted } = content;
    Object.assign(element, { autoplay, controls, loop, defaultMuted: muted }, muted && { muted });
  }
}

function createShape({ tag, attributes }: Shape): SVGElement {
  const shape = document.createElementNS(SVG, tag);
  Object.entries(attributes).forEach(([name, value]) => shape.setAttribute(name, String(value)));
  return shape;
}

function setAttributes(element: Element, before: Record<string, string> = {}, now: Record<string, string>): void {
  for (const name of Object.keys({ ...before, ...now }).filter((each) => before[each] !== now[each])) {
    if (name in now) {
      element.setAttribute(name, now[name]);
    } else {
      element.removeAttribute(name);
    }
  }
}

function setStyle(element: ElementCSSInlineStyle, before: Style = {}, now: Style): void {
  for (const name of Object.keys({ ...before, ...now }).filter((each) => before[each] !== now[each])) {
    element.style.setProperty(name, now[name] ?? '');
  }
}

/** Moves as little as it can: an element that is moved loses its running transitions. */
function setChildren(parent: Element, children: Element[]): void {
  [...parent.children].filter((child) => !children.includes(child)).forEach((child) => child.remove());
  children.forEach((child, index) => {
    if (parent.children[index] !== child) {
      parent.insertBefore(child, parent.children.item(index));
    }
  });
}
