import type { Screen, Status } from '../protocol';
import { byId, create, fill } from './dom';
import { send } from './link';

const MARGIN = 64;

let screen: Omit<Screen, 'root'> = { width: 360, height: 780, rotation: 0, bars: { top: 0, bottom: 0 } };
let held = 0;
let scale = 1;

export function showScreen(next: Screen): void {
  screen = next;
  arrange();
}

/** What the system puts over the app. */
export function showSystem({ conditions, dialog }: Status): void {
  held = conditions.held;
  arrange();
  byId('dialog').hidden = !dialog;
  byId('dialog-title').textContent = dialog?.title ?? '';
  fill(byId('dialog-choices'), dialog?.choices ?? [], (choice) =>
    create('button', { onclick: () => send({ type: 'answer', choice }) }, choice),
  );
  const { screenOff, background } = conditions;
  Object.assign(byId('away'), {
    hidden: !screenOff && !background,
    textContent: screenOff ? 'The screen is off. Click to wake it.' : 'The app is in the background. Click to return.',
    onclick: () => send({ type: 'set', conditions: screenOff ? { screenOff: false } : { background: false } }),
  });
}

/** Where on the device's screen, in vp, a pointer is. */
export function pointOnScreen({ clientX, clientY }: MouseEvent): { x: number; y: number } {
  const { left, top, width, height } = byId('display').getBoundingClientRect();
  const fromCentre = new DOMPoint(clientX - left - width / 2, clientY - top - height / 2);
  const { x, y } = fromCentre.matrixTransform(new DOMMatrix().scale(1 / scale).rotate(screen.rotation - held));
  return { x: x + screen.width / 2, y: y + screen.height / 2 };
}

/** The device turns as it is held, and the UI turns back by the display's rotation. */
function arrange(): void {
  const { rotation, bars } = screen;
  const [width, height] = rotation % 180 === 0 ? [screen.width, screen.height] : [screen.height, screen.width];
  const [cos, sin] = [Math.cos, Math.sin].map((ratio) => Math.abs(ratio((held * Math.PI) / 180)));
  const { clientWidth, clientHeight } = byId('desk');
  const across = clientWidth / (width * cos + height * sin + MARGIN);
  scale = Math.min(across, clientHeight / (width * sin + height * cos + MARGIN));
  Object.assign(byId('device').style, { rotate: `${held}deg`, scale: String(scale) });
  Object.assign(byId('glass').style, { width: `${width}px`, height: `${height}px` });
  Object.assign(byId('display').style, {
    width: `${screen.width}px`,
    height: `${screen.height}px`,
    rotate: `${-rotation}deg`,
  });
  byId('status-bar').style.height = `${bars.top}px`;
  byId('navigation-bar').style.height = `${bars.bottom}px`;
  const time = new Date().toLocaleTimeString('en-GB', { timeStyle: 'short' });
  fill(byId('status-bar'), [time], (text) => new Text(text));
}

new ResizeObserver(arrange).observe(byId('desk'));
