import type { Conditions, Status } from '../protocol';
import { byId, create, fill, showError } from './dom';
import { send } from './link';
import { upload } from './upload';
import { startWebcam, stopWebcam } from './webcam';

const SWITCHES = ['background', 'screenOff', 'cameraTaken', 'diskFull', 'locationFix', 'folded'] as const;
const LOG_LINES = 500;

const input = (id: string): HTMLInputElement => byId(id);
const set = (conditions: Partial<Conditions>): void => send({ type: 'set', conditions });

let scene: string | undefined;

export function connectPanel(): void {
  const boot = (): void => {
    showError('');
    send({ type: 'boot', device: input('device-name').value });
  };
  input('device-name').onchange = boot;
  byId('restart').onclick = boot;
  input('language').onchange = () => set({ language: input('language').value });
  input('held').oninput = () => set({ held: input('held').valueAsNumber });
  byId('turn-left').onclick = () => turn(-1);
  byId('turn-right').onclick = () => turn(1);
  SWITCHES.forEach((name) => (input(name).onchange = () => set({ [name]: input(name).checked })));

  byId('scene-default').onclick = () => changeScene(() => send({ type: 'scene', source: 'default' }));
  byId('scene-webcam').onclick = () => changeScene(startWebcam);
  byId('scene-choose').onclick = () => input('scene-file').click();
  input('scene-file').onchange = () => upload(input('scene-file'), '/scene');
}

export function showStatus(status: Status): void {
  const { conditions } = status;
  fill(byId('device-name'), status.devices, (name) => new Option(name));
  input('device-name').value = status.device;
  input('language').value = conditions.language;
  input('held').valueAsNumber = conditions.held;
  byId('held-degrees').textContent = `${conditions.held}°`;
  SWITCHES.forEach((name) => (input(name).checked = conditions[name]));
  input('folded').disabled = !status.canFold;

  if (scene === 'Webcam' && status.scene !== scene) {
    stopWebcam();
  }
  byId('scene-name').textContent = scene = status.scene;

  const { unplugged } = conditions;
  const cameras = status.cameras.map((id) => ({ id, checked: !unplugged.includes(id) }));
  fill(byId('cameras'), cameras, ({ id, checked }) => {
    const onchange = (): void => set({ unplugged: checked ? [...unplugged, id] : unplugged.filter((it) => it !== id) });
    return create('label', {}, create('input', { type: 'checkbox', checked, onchange }), id);
  });
  fill(byId('gallery'), status.gallery, ({ name, url: href }) => {
    const links = [create('a', { href, target: '_blank' }, name), create('a', { href, download: name }, 'Download')];
    return create('li', {}, ...links);
  });
  byId('violations').hidden = status.violations.length === 0;
  fill(byId('violation-list'), status.violations, (text) => create('li', {}, text));
}

export function appendLog(lines: { level: string; text: string }[]): void {
  const log = byId('log');
  const wasAtEnd = log.scrollTop + log.clientHeight >= log.scrollHeight - 4;
  log.append(...lines.map(({ level, text }) => create('div', { className: level }, text)));
  [...log.children].slice(0, -LOG_LINES).forEach((line) => line.remove());
  if (wasAtEnd) {
    log.scrollTop = log.scrollHeight;
  }
}

/** To the next quarter turn, staying within the slider's ±180°. */
function turn(direction: number): void {
  const degrees = (Math.round(input('held').valueAsNumber / 90) + direction) * 90;
  set({ held: Math.abs(degrees) > 180 ? degrees - Math.sign(degrees) * 360 : degrees });
}

function changeScene(change: () => unknown): void {
  showError('');
  Promise.resolve()
    .then(change)
    .catch((error: Error) => showError(error.message));
}
