import type { UiNode } from '../UiNode';

/** The SDK's `KeyEvent`. */
export interface KeyEvent {
  type: 'Down' | 'Up';
  keyCode: number;
  keyText: string;
  stopPropagation(): void;
}

/** Keys go to the node with the default focus, then up through its ancestors. With no such node they are lost. */
export function dispatchKey(root: UiNode, key: Omit<KeyEvent, 'stopPropagation'>): void {
  const focused = root.drawnNodes.find((node) => node.attributes.defaultFocus && canFocus(node));
  let stopped = false;
  const event = { ...key, stopPropagation: (): void => void (stopped = true) };
  focused?.lineage.some((node) => node.attributes.onKeyEvent?.(event) === true || stopped);
}

/** A container takes the focus only through a child that can, or by listening for clicks itself. */
function canFocus(node: UiNode): boolean {
  const { focusable, onClick, gesture } = node.attributes;
  if (focusable === false || !node.enabled) {
    return false;
  }
  const listens = onClick !== undefined || gesture?.kind === 'tap';
  const isContainer = ['Stack', 'Row', 'Column', 'Flex', 'Scroll'].includes(node.type);
  return listens || (isContainer ? node.drawnChildren.some(canFocus) : focusable === true);
}
