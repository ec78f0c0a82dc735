import { Scroll } from '../arkui/components/Scroll';
import { Toggle } from '../arkui/components/Toggle';
import { centreOf, type Rect } from '../arkui/layout/geometry';
import { visiblePart } from '../arkui/layoutProblems';
import { Stage } from '../arkui/Stage';
import { Ui } from '../arkui/Ui';
import type { UiNode } from '../arkui/UiNode';
import { sdkEnums } from '../compiler/sdk';
import type { Machine } from '../core/Machine';
import { strict } from '../core/strict';
import { businessError } from '../kits/businessError';
import { SandboxInstances } from './SandboxInstances';

/** What UiTest can see of a node or of a system dialog's button. */
interface Widget {
  identity: unknown;
  id: string;
  type: string;
  text: string;
  enabled: boolean;
  node?: UiNode;
  click(): unknown;
}

const MATCHES = Symbol('matches');
const COMPONENT_LOST = 17000004;
const POLL_MS = 20;

interface Matcher {
  [MATCHES]: (widget: Widget) => boolean;
}

/** `Driver`, `ON` and `Component`. Every call is asynchronous, and lengths are in px. */
export function uiTest(machine: Machine): object {
  /** UiTest sees the screen, whichever instance of the app is on it. */
  const stage = (): Stage => (machine.service(SandboxInstances).front.peek()?.machine ?? machine).service(Stage);
  const ui = (): Ui => new Ui(stage());
  const { MatchPattern } = sdkEnums('api/@ohos.UiTest.d.ts');

  /** Only the uppermost window is seen, and only the part of it that is on screen. */
  function widgets(): Widget[] {
    const dialog = machine.dialogs.open.peek().at(-1);
    if (dialog) {
      return dialog.choices.map((text) => {
        return { identity: text, id: '', type: 'Button', text, enabled: true, click: () => dialog.answer(text) };
      });
    }
    const nodes = stage().touchscreen.obstacle ? [] : ui().nodes();
    const shown = nodes.filter((node) => visiblePart(node).width > 0 && visiblePart(node).height > 0);
    return shown.map((node) => {
      const { id = '', type, text = '', enabled } = node;
      return { identity: node, id, type, text, enabled, node, click: () => ui().tapAt(centreOf(visiblePart(node))) };
    });
  }

  function matcher(matches: Matcher[typeof MATCHES]): Matcher {
    const and = (also: typeof matches): Matcher => matcher((widget) => matches(widget) && also(widget));
    return strict(machine.ledger, 'On', {
      [MATCHES]: matches,
      id: (id: string) => and((widget) => widget.id === id),
      type: (type: string) => and((widget) => widget.type === type),
      enabled: (enabled = true) => and((widget) => widget.enabled === enabled),
      text: (wanted: string, pattern = MatchPattern.EQUALS) =>
        and(({ text }) => {
          const byPattern = [text === wanted, text.includes(wanted), text.startsWith(wanted), text.endsWith(wanted)];
          return byPattern[Number(pattern)];
        }),
    });
  }

  function component({ identity }: Widget): object {
    const ask =
      <Args extends unknown[]>(question: (widget: Widget, ...args: Args) => unknown) =>
      async (...args: Args): Promise<unknown> => {
        await ui().settle();
        const widget = widgets().find((each) => each.identity === identity);
        if (!widget) {
          throw businessError(COMPONENT_LOST);
        }
        return question(widget, ...args);
      };
    const inPx = (vp: number): number => Math.round(vp * stage().density);
    const rectOf = ({ node }: Widget): Rect => visiblePart(node ?? stage().root);
    return strict(machine.ledger, 'Component', {
      click: ask((widget) => widget.click()),
      longClick: ask((widget) => ui().longPress(centreOf(rectOf(widget)))),
      pinchOut: ask((widget, scale: number) => ui().pinch(centreOf(rectOf(widget)), scale)),
      pinchIn: ask((widget, scale: number) => ui().pinch(centreOf(rectOf(widget)), scale)),
      scrollSearch: ask(async ({ node }, on: Matcher) => {
        const list = node instanceof Scroll ? node : undefined;
        let offsetBefore = -1;
        list?.scrollBy(-Infinity);
        while (list && list.offset !== offsetBefore && (await findAll(on)).length === 0) {
          offsetBefore = list.offset;
          list.scrollBy(list.bounds[list.main] / 2);
        }
        return (await findAll(on)).at(0) ?? null;
      }),
      getId: ask(({ id }) => id),
      getType: ask(({ type }) => type),
      getText: ask(({ text }) => text),
      isEnabled: ask(({ enabled }) => enabled),
      isChecked: ask(({ node }) => node instanceof Toggle && node.isOn),
      getDescription: ask(({ node }) => node?.attributes.accessibilityDescription ?? ''),
      getBounds: ask((widget) => {
        const { x, y, width, height } = rectOf(widget);
        return { left: inPx(x), top: inPx(y), right: inPx(x + width), bottom: inPx(y + height) };
      }),
    });
  }

  async function findAll(on: Matcher): Promise<object[]> {
    await ui().settle();
    return widgets().filter(on[MATCHES]).map(component);
  }

  // Finding nothing gives null, although the declarations do not say so.
  const driver = strict(machine.ledger, 'Driver', {
    findComponent: async (on: Matcher) => (await findAll(on)).at(0) ?? null,
    findComponents: (on: Matcher) => findAll(on).then((found) => (found.length > 0 ? found : null)),
    async waitForComponent(on: Matcher, limitMs: number): Promise<object | null> {
      const deadline = machine.clock.uptime() + limitMs;
      let found = await findAll(on);
      while (found.length === 0 && machine.clock.uptime() < deadline) {
        await machine.clock.delay(POLL_MS);
        found = await findAll(on);
      }
      return found.at(0) ?? null;
    },
    delayMs: (ms: number) => machine.clock.delay(ms),
    click: (x: number, y: number) => ui().tapAt({ x: x / stage().density, y: y / stage().density }),
    pressBack: () => ui().back(),
    async pressHome(): Promise<void> {
      machine.world.foreground.value = false;
      await ui().settle();
    },
  });

  return { Driver: strict(machine.ledger, 'Driver', { create: () => driver }), ON: matcher(() => true), MatchPattern };
}
