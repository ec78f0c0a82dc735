import type { Signal } from '@preact/signals-core';
import { TextInput } from '../../simulator/arkui/components/TextInput';
import { centreOf } from '../../simulator/arkui/layout/geometry';
import type { UiNode } from '../../simulator/arkui/UiNode';
import type { Operator } from '../../simulator/cli/Operator';
import { Permissions } from '../../simulator/kits';
import { APPROXIMATE_LOCATION, CAMERA, MICROPHONE } from '../../simulator/kits/ability/Permissions';
import { DATASYNC, Peers } from '../../simulator/kits/nearby/Peers';
import { applyConditions } from '../../simulator/viewer/conditions';
import type { Chance } from './Chance';
import { hurry } from './recovery';

/** Something that a user or the world does. `make` says what it was. */
export interface Move {
  weight: number;
  make(app: Operator, chance: Chance): Promise<string> | string;
}

const PATIENCE_MS = 800;
/** Controls to tap in turn, each by the start of its id. */
const ERRANDS = [
  'mode-photo shutter shutter',
  'mode-looks look-film shutter',
  'mode-scan shutter scanned',
  'mode-scan shutter shutter scanned page-',
  'library document-',
  'settings nearby pair',
  'settings camera- back shutter',
  'export save-pdf',
  'more protect protect-begin',
  'more send-document',
  'protect-locate',
  'protect-check',
  'crop accept',
  'back',
].map((errand) => errand.split(' '));
/** Never an address, so that no run can reach for a server. */
const TEXTS = ['', ' ', 'fax 7', 'a/b:c', '发票 三月', '%#?&<b>', '..', '12', '长'.repeat(200)];

/** Mishaps pass, so that most of a run is spent with a working camera. */
function mishap(name: string, signalOf: (app: Operator) => Signal<boolean>, normal: boolean): Move {
  return {
    weight: 2,
    make(app, chance) {
      signalOf(app).value = chance.happens(0.12) ? !normal : normal;
      return `${name} ${signalOf(app).value}`;
    },
  };
}

function controlsOf(app: Operator): UiNode[] {
  const { ui } = app.simulator.front;
  return ui.nodes().filter((node) => node.isControl && ui.isExposed(node));
}

async function tapControl(app: Operator, chance: Chance): Promise<string> {
  const { ui } = app.simulator.front;
  const dialog = app.machine.dialogs.open.peek().at(-1);
  if (dialog) {
    const choice = chance.happens(0.6) ? dialog.choices[0] : chance.oneOf(dialog.choices);
    dialog.answer(choice);
    return `answer ${dialog.kind} with ${choice}`;
  }
  const control = chance.oneOf(controlsOf(app)) as UiNode | undefined;
  if (!control) {
    return 'find nothing to tap';
  }
  const name = control.id ?? control.type;
  await ui.tapAt(centreOf(control.bounds));
  if (control instanceof TextInput && ui.nodes().includes(control)) {
    control.enter(chance.oneOf(TEXTS));
  }
  return `tap ${name}`;
}

/** Waits a little for each control. A purely random user would seldom find the camera ready, or get far into a task. */
async function runErrand(app: Operator, chance: Chance, steps: string[]): Promise<string> {
  const done: string[] = [];
  for (const step of steps) {
    const which = chance.fraction();
    const control = (): UiNode | undefined => {
      const { ui } = app.simulator.front;
      const matches = ui.nodes().filter((node) => node.isControl && node.id?.startsWith(step));
      const match = matches.at(Math.floor(which * matches.length));
      if (match) {
        ui.scrollTo(match);
      }
      return match && ui.isExposed(match) ? match : undefined;
    };
    for (let waited = 0; !control() && waited < PATIENCE_MS; waited += 100) {
      await hurry(app);
    }
    const found = control();
    if (!found) {
      break;
    }
    await app.simulator.front.ui.tapAt(centreOf(found.bounds));
    done.push(step);
  }
  return `errand ${done.join(' ')}`;
}

async function someErrand(app: Operator, chance: Chance): Promise<string> {
  const ids = controlsOf(app).map(({ id }) => id ?? '');
  const possible = ERRANDS.filter(([first]) => ids.some((id) => id.startsWith(first)));
  return runErrand(app, chance, possible.length > 0 ? chance.oneOf(possible) : ['shutter']);
}

async function gesture(app: Operator, chance: Chance): Promise<string> {
  const { ui } = app.simulator.front;
  const { x, y, width, height } = chance.oneOf(ui.nodes())?.bounds ?? { x: 0, y: 0, width: 0, height: 0 };
  const point = { x: x + width * chance.fraction(), y: y + height * chance.fraction() };
  const gestures = {
    tap: () => ui.tapAt(point),
    hold: () => ui.longPress(point),
    pinch: () => ui.pinch(point, chance.between(0.3, 3)),
    drag: () => ui.drag(point, { x: chance.between(-100, 100), y: chance.between(-300, 300) }),
    volume: () => ui.key('KEYCODE_VOLUME_UP'),
  };
  const [name, make] = chance.oneOf(Object.entries(gestures));
  await make();
  return `${name} at ${Math.round(point.x)},${Math.round(point.y)}`;
}

export const MOVES: Move[] = [
  { weight: 40, make: tapControl },
  { weight: 8, make: (app, chance) => runErrand(app, chance, app.ui.find('back') ? [] : ['shutter']) },
  { weight: 8, make: someErrand },
  { weight: 6, make: gesture },
  { weight: 4, make: (app) => app.simulator.front.ui.back().then(() => 'back') },
  {
    weight: 20,
    async make({ machine }, chance) {
      const ms = Math.round(chance.happens(0.03) ? chance.between(1000, 7000) : chance.between(0, 300));
      await machine.clock.skip(ms);
      return `wait ${ms} ms`;
    },
  },
  { ...mishap('foreground', ({ machine }) => machine.world.foreground, true), weight: 8 },
  mishap('screen on', ({ machine }) => machine.world.screenOn, true),
  mishap('camera taken', ({ machine }) => machine.world.cameraTakenByAnotherApp, false),
  { ...mishap('folded', ({ machine }) => machine.world.folded, false), weight: 1 },
  {
    weight: 2,
    make: ({ machine }, chance) => `hold at ${(machine.world.held.value = chance.oneOf([0, 0, 7, 90, 180, 270]))}`,
  },
  {
    weight: 2,
    make({ machine }, chance) {
      const unplugged = machine.device.cameras.filter(() => chance.happens(0.15)).map(({ id }) => id);
      machine.world.unplugged.value = unplugged;
      return `unplug [${unplugged.join(' ')}]`;
    },
  },
  {
    weight: 2,
    make({ machine }, chance) {
      const changes = { diskFull: chance.happens(0.15), locationFix: chance.happens(0.5) };
      applyConditions(machine.world, { ...changes, language: chance.oneOf(['en-US', 'zh-CN']) });
      return JSON.stringify(changes);
    },
  },
  {
    weight: 2,
    make({ machine }, chance) {
      const peer = chance.oneOf(machine.service(Peers).all.peek());
      peer.online.value = chance.happens(0.7);
      return `${peer.name} online ${peer.online.value}`;
    },
  },
  {
    weight: 1,
    async make(app, chance) {
      const name = chance.oneOf([CAMERA, MICROPHONE, APPROXIMATE_LOCATION, DATASYNC]);
      const change = chance.happens(0.3) ? 'revoke' : 'grant';
      // The user does this in Settings.
      app.machine.world.foreground.value = false;
      await app.ui.settle();
      app.machine.service(Permissions)[change](name);
      app.machine.world.foreground.value = true;
      return `${change} ${name}`;
    },
  },
];
