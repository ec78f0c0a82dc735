import { Image } from '../../arkui/components/Image';
import { Clerk } from '../../cli/Clerk';
import type { Operator } from '../../cli/Operator';
import type { BootOptions } from '../../Simulator';
import { small, withApp } from '../app/harness';
import { decoded } from '../app/pictures';
import { numberOn } from './pages';

export const noCamera = (name = 'phone') => small(name, (device) => (device.cameras = []));

/** The app at its library, on a device that has no camera to spend time on. */
export const withLibrary = (use: (app: Operator, clerk: Clerk) => Promise<unknown>, options: BootOptions = {}) =>
  withApp({ device: noCamera(), ...options }, async (app) => {
    await app.ui.tap('open-library');
    await use(app, new Clerk(app));
  });

export async function tapAll({ ui }: Operator, ...ids: string[]) {
  for (const id of ids) {
    await ui.tap(id);
  }
}

export const idsLike = ({ ui }: Operator, pattern: RegExp) =>
  ui.nodes().flatMap(({ id = '' }) => (pattern.test(id) ? [id] : []));

export const documentRows = (app: Operator) => idsLike(app, /^document-\d/);
export const pageTiles = (app: Operator) => idsLike(app, /^page-\d/);

export function numbersOnScreen(app: Operator) {
  const fileIn = (id: string) => app.ui.find(id)!.drawnNodes.find((node) => node instanceof Image)!.file!;
  return Promise.all(pageTiles(app).map(async (id) => numberOn(await decoded(fileIn(id)))));
}
