import { pointOnScreen } from './deviceFrame';
import { byId } from './dom';
import { send } from './link';

const KEYS = [
  { button: 'key-back', typed: ['Escape'], key: 'back' },
  { button: 'key-volume-up', typed: ['+', '='], key: 'KEYCODE_VOLUME_UP' },
  { button: 'key-volume-down', typed: ['-'], key: 'KEYCODE_VOLUME_DOWN' },
] as const;

const WHEEL_REST_MS = 200;
const FIRST_REACH = 30;

export function listenForInput(): void {
  const app = byId('app');
  listenForPointers(app);
  listenForWheel(app);
  listenForTyping(app);
  KEYS.forEach(({ button, key }) => (byId(button).onclick = () => send({ type: 'key', key })));
  addEventListener('keydown', (event) => {
    const found = KEYS.find(({ typed }) => typed.some((name) => name === event.key));
    const typing = event.target instanceof HTMLInputElement && event.key !== 'Escape';
    if (found && !typing && !event.ctrlKey && !event.metaKey && !event.repeat) {
      send({ type: 'key', key: found.key });
    }
  });
}

function listenForTyping(app: HTMLElement): void {
  const report = ({ target }: Event, submit: boolean): void => {
    if (target instanceof HTMLInputElement) {
      send({ type: 'type', key: Number(target.dataset.key), text: target.value, submit });
    }
  };
  app.addEventListener('input', (event) => report(event, false));
  app.addEventListener('keydown', (event) => event.key === 'Enter' && !event.isComposing && report(event, true));
}

function listenForPointers(app: HTMLElement): void {
  const down = new Set<number>();
  const touch = (phase: 'down' | 'move' | 'up', event: PointerEvent): void =>
    send({ type: 'touch', phase, finger: event.pointerId, ...pointOnScreen(event) });
  app.addEventListener('pointerdown', (event) => {
    // A video's own controls and a field's caret belong to the browser.
    if (event.button === 0 && !(event.target instanceof HTMLVideoElement || event.target instanceof HTMLInputElement)) {
      down.add(event.pointerId);
      app.setPointerCapture(event.pointerId);
      touch('down', event);
    }
  });
  app.addEventListener('pointermove', (event) => down.has(event.pointerId) && touch('move', event));
  app.addEventListener('pointerup', (event) => down.delete(event.pointerId) && touch('up', event));
  app.addEventListener('pointercancel', () => {
    down.clear();
    send({ type: 'cancelTouch' });
  });
}

/** The wheel, or a pinch on a touchpad, moves two fingers apart and together around the pointer. */
function listenForWheel(app: HTMLElement): void {
  let pinch: { x: number; y: number; reach: number; timer?: number } | undefined;
  const touch = (phase: 'down' | 'move' | 'up', { x, y, reach }: NonNullable<typeof pinch>): void =>
    [-1, 1].forEach((side, index) => send({ type: 'touch', phase, finger: -1 - index, x: x + side * reach, y }));
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    if (!pinch) {
      pinch = { ...pointOnScreen(event), reach: FIRST_REACH };
      touch('down', pinch);
    }
    const current = pinch;
    const amount = Math.max(-100, Math.min(event.deltaY * (event.ctrlKey ? 5 : 1), 100));
    // In two moves, as the first may only start the gesture.
    for (let half = 0; half < 2; half++) {
      current.reach *= Math.exp(-amount / 800);
      touch('move', current);
    }
    clearTimeout(current.timer);
    current.timer = setTimeout(() => {
      touch('up', current);
      pinch = undefined;
    }, WHEEL_REST_MS);
  };
  app.addEventListener('wheel', onWheel, { passive: false });
}
