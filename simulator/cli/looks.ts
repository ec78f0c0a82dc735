import { UserError } from '../core/UserError';
import type { Asset } from '../kits/gallery/Gallery';
import type { Operator } from './Operator';

const CHIP = 'look-';
/** A built-in look's id is its name. An imported one's is a UUID. */
const IMPORTED = /\d/;

/** Goes to Looks mode and taps the look with this name, in any letter case. */
export async function chooseLook(app: Operator, name: string): Promise<void> {
  await app.ui.tap('mode-looks');
  await app.ready();
  const looks = app.ui
    .nodes()
    .flatMap(({ id }) => (id?.startsWith(CHIP) ? id : []))
    .map((id) => ({ id, name: IMPORTED.test(id) ? app.ui.texts(id).join('') : id.slice(CHIP.length) }));
  const look = looks.find((each) => each.name.toLowerCase() === name.toLowerCase());
  if (!look) {
    const known = looks.map((each) => each.name).join(', ');
    throw new UserError(`There is no look ${JSON.stringify(name)}; the looks are ${known}`);
  }
  await app.ui.tap(look.id);
  const stateOf = (id: string): unknown => app.ui.find(id)?.attributes.accessibilityDescription;
  if (looks.some(({ id }) => id !== look.id && stateOf(id) === stateOf(look.id))) {
    throw new UserError(`Cannot choose the look ${name}: the device's screen is too small to reach it`);
  }
}

/** The plain photo is in the gallery first, so this resolves only once the look has taken its place. */
export async function takeWithLook(app: Operator, name: string): Promise<Asset> {
  const [noticesBefore, developedBefore] = [app.logged('notice:').length, app.logged('photo developed').length];
  await chooseLook(app, name);
  const photo = await app.takePhoto();
  await app.ui.until('the look', () => app.logged('photo developed').length > developedBefore);
  const trouble = app
    .logged('notice:')
    .slice(noticesBefore)
    .find((notice) => notice.startsWith('look'));
  if (trouble !== undefined) {
    throw await app.complaint(trouble);
  }
  return photo;
}
