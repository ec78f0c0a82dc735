import { common, Want, wantConstant } from '@kit.AbilityKit';
import { attemptAsync } from '../platform/Log';
import { Dlp } from './Dlp';
import { Refusal } from './Outcome';
import { nameOf } from './UserFile';

const VIEW_DATA = 'ohos.want.action.viewData';
const OWN_REQUEST = 'twinlens.ownRequest';

/** The file that a Want asks the app to show, if any. */
export function fileToView(want: Want): string | undefined {
  return want.action === VIEW_DATA && want.uri ? want.uri : undefined;
}

/** The system sends such a Want to a sandbox. If it comes back instead, sending it again would never end. */
export function isOwnRequest(want: Want): boolean {
  return want.parameters?.[OWN_REQUEST] === true;
}

/** Throws a `Refusal` unless the system calls the file protected and can open it. */
export async function requireProtected(dlp: Dlp, uri: string): Promise<void> {
  const isProtected = await attemptAsync('examining a file', () => dlp.isProtected(uri));
  if (isProtected !== true) {
    throw new Refusal(isProtected === undefined ? 'unreachable' : 'notProtected');
  }
  if (!nameOf(uri).endsWith(dlp.suffix())) {
    throw new Refusal('wrongName');
  }
}

/** The app starts itself with the file, and the system turns that into a sandbox. */
export async function openInSandbox(context: common.UIAbilityContext, dlp: Dlp, uri: string): Promise<void> {
  await requireProtected(dlp, uri);
  const parameters: Record<string, Object> = {};
  parameters[OWN_REQUEST] = true;
  await context.startAbility({
    bundleName: context.abilityInfo.bundleName,
    abilityName: context.abilityInfo.name,
    action: VIEW_DATA,
    uri,
    // The manager opens even a read-only file for writing.
    flags: wantConstant.Flags.FLAG_AUTH_READ_URI_PERMISSION | wantConstant.Flags.FLAG_AUTH_WRITE_URI_PERMISSION,
    parameters,
  });
}
