import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type Want from '@ohos.app.ability.Want';
import type { Machine } from '../core/Machine';
import { InstalledApp } from '../kits/ability/InstalledApp';
import { businessError } from '../kits/businessError';
import { inBackground } from '../kits/delivery';
import { NOT_ALLOWED_TO_START } from '../kits/dlp/confinedServices';
import { DLP_SUFFIX } from '../kits/dlp/Confinement';
import { readContainer } from '../kits/dlp/container';
import { Sandbox } from '../kits/files/Sandbox';
import { UserFiles } from '../kits/files/UserFiles';
import { AppAbility } from './AppAbility';
import { AppProcess } from './AppProcess';
import { SandboxInstances } from './SandboxInstances';

const GALLERY = 'com.ohos.photos';
const NO_SUCH_ABILITY = 16000001;
const VIEW_DATA = 'ohos.want.action.viewData';
const FILE_ACTIONS = [VIEW_DATA, 'ohos.want.action.editData'];
const SEND_DATA = 'ohos.want.action.sendData';
const FLAG_AUTH_READ_URI_PERMISSION = 0x1;
const FLAG_AUTH_WRITE_URI_PERMISSION = 0x2;

/** The app can start itself, the gallery, and an app that takes a file. A dialog stands in for those two. */
export async function startAbility(machine: Machine, want: Want): Promise<void> {
  await machine.calls.enterAsync('UIAbilityContext.startAbility', businessError, want);
  if (machine.host) {
    throw businessError(NOT_ALLOWED_TO_START);
  }
  const { bundleName } = machine.service(InstalledApp).manifest;
  if (want.bundleName === bundleName && want.abilityName === machine.service(AppAbility).name) {
    // It resolves when the system has the request, and says nothing of what becomes of it.
    return inBackground(machine, deliver(machine, want));
  }
  if (want.action === SEND_DATA && want.bundleName === undefined) {
    return sendFile(machine, want);
  }
  if (want.bundleName !== GALLERY || want.abilityName !== `${GALLERY}.MainAbility` || !machine.device.gallery) {
    throw businessError(NO_SUCH_ABILITY);
  }
  const uri: unknown = want.uri ?? want.parameters?.uri;
  void machine.dialogs.ask('gallery', `The gallery app opens ${typeof uri === 'string' ? uri : ''}`.trim(), ['Back']);
}

function sendFile(machine: Machine, { uri = '', flags = 0 }: Want): void {
  const granted = uri.startsWith('file://') && flags & (FLAG_AUTH_READ_URI_PERMISSION | FLAG_AUTH_WRITE_URI_PERMISSION);
  const path = granted ? reachablePath(machine, uri) : undefined;
  if (path === undefined) {
    throw machine.ledger.violation(`The other app cannot read ${uri}: it needs the URI of a file, and a grant`);
  }
  void machine.dialogs.ask('other-app', `Another app receives ${basename(path)}`, ['Back']);
}

/** The user opens a file of the host with the app, from a file manager. */
export function openFromAnotherApp(machine: Machine, hostPath: string): Promise<void> {
  if (!machine.service(AppAbility).actions.includes(VIEW_DATA)) {
    throw machine.ledger.violation(`No skill in module.json5 has the action ${VIEW_DATA}`);
  }
  const uri = machine.service(UserFiles).grantDocument(resolve(hostPath), true);
  return deliver(machine, { action: VIEW_DATA, uri, flags: FLAG_AUTH_WRITE_URI_PERMISSION });
}

/** A protected file goes to a sandbox. Anything else reaches the ordinary instance, whatever its name. */
async function deliver(machine: Machine, want: Want): Promise<void> {
  const { uri = '', action = '', flags = 0 } = want;
  const named = machine.device.dlp && FILE_ACTIONS.includes(action) && uri.endsWith(DLP_SUFFIX);
  const hostPath = named ? reachablePath(machine, uri) : undefined;
  const container = hostPath === undefined ? undefined : readContainer(hostPath);
  if (hostPath === undefined || !container) {
    machine.world.foreground.value = true;
    await machine.service(AppProcess).start(want);
  } else if (flags & FLAG_AUTH_WRITE_URI_PERMISSION) {
    // The manager opens the file for writing, and gives up without a word if it may not.
    await machine.service(SandboxInstances).open(want, uri, hostPath, container);
  }
}

function reachablePath(machine: Machine, uri: string): string | undefined {
  try {
    const path = machine.service(Sandbox).hostPath(uri);
    return existsSync(path) ? path : undefined;
  } catch {
    return undefined;
  }
}
