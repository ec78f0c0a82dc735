import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import type { Machine } from '../../core/Machine';
import { InstalledApp } from '../ability/InstalledApp';
import { UserFiles } from '../files/UserFiles';
import { type Access, type Container, writeContainer } from './container';

export const MANAGER = 'com.ohos.dlpmanager';
export const DLP_SUFFIX = '.dlp';

/** The plain text of a protected file, as the manager shows it to one sandbox. */
export interface Link {
  name: string;
  uri: string;
  /** Outside the data folder, as a device's link is not on its disk. */
  plainPath: string;
  dlpUri: string;
  dlpPath: string;
}

/** What makes an instance of the app a sandbox: its index, its access level and the files that it was given. */
export class Confinement {
  appIndex = 0;
  access: Access = 'No access';
  hasRead = false;
  readonly links: Link[] = [];
  private readonly folder = mkdtempSync(join(tmpdir(), 'twinlens-links-'));

  constructor(private readonly machine: Machine) {
    machine.onPowerOff(() => rmSync(this.folder, { recursive: true, force: true }));
  }

  static of(machine: Machine): Confinement | undefined {
    return machine.host && machine.service(Confinement);
  }

  get readOnly(): boolean {
    return this.access === 'Read only';
  }

  link(dlpUri: string, dlpPath: string, { content }: Pick<Container, 'content'>): Link {
    const { bundleName } = this.machine.service(InstalledApp).manifest;
    const stamp = `${this.machine.clock.now()}${this.links.length}`;
    const name = `${bundleName}_${this.appIndex}_${stamp}.dlp.link${extname(dlpPath.slice(0, -DLP_SUFFIX.length))}`;
    const plainPath = join(this.folder, name);
    writeFileSync(plainPath, content);
    const grant = { hostPath: plainPath, writable: !this.readOnly };
    const uri = this.machine.service(UserFiles).grant(`file://${MANAGER}/mnt/data/fuse`, grant);
    const link = { name, uri, plainPath, dlpUri, dlpPath };
    this.links.push(link);
    return link;
  }

  linkAt(hostPath: string): Link | undefined {
    return this.links.find((link) => link.plainPath === hostPath);
  }

  noteRead(hostPath: string): void {
    this.hasRead ||= this.linkAt(hostPath) !== undefined;
  }

  /** What was written to a link goes into its protected file. */
  writeBack({ dlpPath, plainPath }: Link): void {
    writeContainer(dlpPath, { access: this.access, content: readFileSync(plainPath) });
  }
}
