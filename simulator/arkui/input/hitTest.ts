import type { Point } from '../layout/geometry';
import { pointInNode } from '../layout/transform';
import type { UiNode } from '../UiNode';

type Outcome = 'missed' | 'hit' | 'blocked';

export function contains(node: UiNode, onScreen: Point): boolean {
  const { x, y } = pointInNode(node, onScreen);
  return x >= 0 && y >= 0 && x < node.frame.width && y < node.frame.height;
}

/** The nodes that a touch at `point` reaches, innermost and uppermost first. */
export function hitTest(root: UiNode, point: Point): UiNode[] {
  const reached: UiNode[] = [];

  const visit = (node: UiNode): Outcome => {
    const { hitTestBehavior: mode = 'Default', enabled, clip } = node.attributes;
    const inside = contains(node, point);
    // A disabled node is not there at all: the touch goes to whatever lies under it.
    if (enabled === false || (clip && !inside)) {
      return 'missed';
    }
    let outcome: Outcome = 'missed';
    for (const child of mode === 'Block' ? [] : node.drawnChildren.reverse()) {
      const ofChild = visit(child);
      const childMode = child.attributes.hitTestBehavior ?? 'Default';
      // A node hides its lower siblings whether or not it listens for anything.
      const hidesSiblings = ofChild !== 'missed' && (childMode === 'Default' || childMode === 'Block');
      if (ofChild === 'blocked' || (hidesSiblings && outcome === 'missed')) {
        outcome = ofChild;
      }
      if (hidesSiblings) {
        break;
      }
    }
    if (outcome === 'blocked' || mode === 'None' || !inside) {
      return outcome;
    }
    reached.push(node);
    return mode === 'Block' ? 'blocked' : 'hit';
  };

  visit(root);
  return reached;
}
