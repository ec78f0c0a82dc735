import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Machine } from '../../core/Machine';
import { Disk } from '../files/Disk';
import { UserFiles } from '../files/UserFiles';
import { Confinement, DLP_SUFFIX } from './Confinement';
import { ACCESS_LEVELS, type Access, readContainer, writeContainer } from './container';

const CANCEL = 'Cancel';
const UNPROTECT = 'Remove protection';
const LEVELS = [...ACCESS_LEVELS].reverse();
const LONGEST_NAME_BYTES = 255;

export async function managerAlert(machine: Machine, text: string): Promise<void> {
  await machine.dialogs.ask('dlp-alert', `DLP manager (stand-in): ${text}`, ['OK']);
}

/** Stands in for the manager's pages. It tells its caller nothing of what the user did there. */
export async function managerDialog(machine: Machine, uri: string, linkName: unknown): Promise<void> {
  const device = machine.host ?? machine;
  const confinement = Confinement.of(machine);
  if (confinement) {
    const link = confinement.links.find(({ name }) => name === linkName);
    // The real one stays blank when it does not know the link.
    return link ? changeProtection(device, link.dlpPath) : managerAlert(device, 'it was given no link file.');
  }
  // No permission travels with the request, so the manager cannot open a file in the app's own folders.
  const hostPath = uri.startsWith('file://docs/') ? device.service(UserFiles).find(uri)?.hostPath : undefined;
  if (hostPath === undefined) {
    return managerAlert(device, 'it cannot open the file.');
  }
  return readContainer(hostPath) ? changeProtection(device, hostPath) : protect(device, hostPath);
}

async function protect(device: Machine, hostPath: string): Promise<void> {
  const name = basename(hostPath) + DLP_SUFFIX;
  const title = `DLP manager (stand-in, protects nothing): save ${name}, and give this device's user`;
  const choice = await device.dialogs.ask('dlp-protect', title, [...LEVELS, CANCEL]);
  if (choice !== CANCEL) {
    const content = readFileSync(hostPath);
    await save(device, name, content.length, (path) => writeContainer(path, { access: choice as Access, content }));
  }
}

async function changeProtection(device: Machine, hostPath: string): Promise<void> {
  const container = readContainer(hostPath);
  const name = basename(hostPath);
  if (container?.access !== 'Full control') {
    return managerAlert(device, `your access to ${name} is: ${container?.access ?? 'none'}.`);
  }
  const title = `DLP manager (stand-in): change the access to ${name}`;
  const choice = await device.dialogs.ask('dlp-change', title, [...LEVELS, UNPROTECT, CANCEL]);
  const { content } = container;
  if (choice === UNPROTECT) {
    await save(device, basename(name, DLP_SUFFIX), content.length, (path) => writeFileSync(path, content));
  } else if (choice !== CANCEL) {
    writeContainer(hostPath, { access: choice as Access, content });
  }
}

async function save(device: Machine, name: string, size: number, write: (path: string) => void): Promise<void> {
  if (Buffer.byteLength(name) > LONGEST_NAME_BYTES) {
    return managerAlert(device, 'the name is too long.');
  }
  const path = device.service(UserFiles).create(name);
  if (device.service(Disk).claim(size)) {
    write(path);
  } else {
    rmSync(path);
    await managerAlert(device, 'the file could not be saved.');
  }
}
