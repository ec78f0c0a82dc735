export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** Strings among the children become text, never markup. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

const shown = new WeakMap<Element, string>();

/** Refills a list only when its data has changed, so that a click on it is not lost to a refresh. */
export function fill<T>(list: Element, items: readonly T[], render: (item: T) => Node): void {
  const data = JSON.stringify(items);
  if (shown.get(list) !== data) {
    shown.set(list, data);
    list.replaceChildren(...items.map(render));
  }
}

export function showError(message: string): void {
  Object.assign(byId('error'), { textContent: message, hidden: message === '' });
}
