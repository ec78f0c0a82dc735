import { Slider } from '../arkui/components/Slider';
import { Toggle } from '../arkui/components/Toggle';
import { Stage } from '../arkui/Stage';
import type { UiNode } from '../arkui/UiNode';
import type { Machine } from '../core/Machine';
import { Display } from '../runtime/Display';
import type { Downloads } from './Downloads';
import { paintOf } from './paintOf';
import type { DrawnNode, Screen } from './protocol';
import { styleOf } from './styleOf';

const ROLES: Record<string, string | undefined> = {
  Button: 'button',
  Toggle: 'switch',
  TextInput: 'group',
  Slider: 'slider',
  LoadingProgress: 'progressbar',
};

/** The current frame of the UI, ready to paint. */
export function screenOf(machine: Machine, downloads: Downloads): Screen {
  const display = machine.service(Display);
  const { density, boundsInVp } = display;
  const { rotation, insets } = display.state.peek();
  const draw = (node: UiNode): DrawnNode => ({
    key: node.key,
    attributes: htmlAttributesOf(node),
    style: styleOf(node, density),
    content: paintOf(node, downloads, density),
    children: node.drawnChildren.map(draw),
  });
  return {
    width: boundsInVp.width,
    height: boundsInVp.height,
    rotation,
    bars: { top: insets.top / density, bottom: insets.bottom / density },
    root: draw(machine.service(Stage).root),
  };
}

function htmlAttributesOf(node: UiNode): Record<string, string> {
  const { accessibilityText, accessibilityDescription, accessibilityLevel, gesture } = node.attributes;
  const role = ROLES[node.type] ?? (node.isControl ? 'button' : accessibilityText && 'group');
  const attributes = {
    'data-id': node.id,
    'data-touchable': (node.isControl || gesture) && node.enabled && 'true',
    role,
    'aria-label': role && node.label,
    'aria-description': accessibilityDescription,
    'aria-disabled': role && !node.enabled && 'true',
    'aria-hidden': accessibilityLevel === 'no-hide-descendants' && 'true',
    'aria-checked': node instanceof Toggle && String(node.isOn),
    'aria-valuenow': node instanceof Slider && String(node.value),
  };
  return Object.fromEntries(Object.entries(attributes).filter((entry): entry is [string, string] => Boolean(entry[1])));
}
