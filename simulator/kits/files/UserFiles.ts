import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join, parse } from 'node:path';
import type { Machine } from '../../core/Machine';

const DOCS_URI = 'file://docs/storage/Users/currentUser/Documents';
const SHARED = '/data/storage/el2/share/r';

export interface Grant {
  hostPath: string;
  writable: boolean;
}

/** The user's own files, outside the app's sandbox. The app reaches one only by a URI that a picker gave it. */
export class UserFiles {
  /** Where the save picker puts files. The other pickers offer what lies here. */
  readonly folder: string;
  private readonly grants = new Map<string, Grant>();
  private readonly byPath = new Map<string, Grant>();

  constructor(machine: Machine) {
    this.folder = join(machine.dataDir, 'documents');
    mkdirSync(this.folder, { recursive: true });
  }

  /** Host paths, by name. */
  list(): string[] {
    return readdirSync(this.folder)
      .sort()
      .map((name) => join(this.folder, name));
  }

  /** Makes an empty file, and gives its host path. A name that is taken gets a number. */
  create(wanted: string): string {
    const { name, ext } = parse(wanted);
    let path = join(this.folder, basename(wanted));
    for (let copy = 1; existsSync(path); copy++) {
      // Room for the number, where the name is as long as a name may be.
      const stem = Buffer.byteLength(wanted) > 248 ? [...name].slice(0, -7).join('') : name;
      path = join(this.folder, `${stem}(${copy})${ext}`);
    }
    writeFileSync(path, '');
    return path;
  }

  /** The grant lasts until the app's process ends. */
  grantDocument(hostPath: string, writable: boolean): string {
    const folder = hostPath.startsWith(this.folder) ? '' : `/${this.grants.size + 1}`;
    return this.grant(`${DOCS_URI}${folder}`, { hostPath, writable });
  }

  grantPhoto(hostPath: string): string {
    return this.grant(`file://media/Photo/${this.grants.size + 1}/IMG_picked`, { hostPath, writable: false });
  }

  /** By its URI, or by the path that `FileUri` gives for it. A picked file that is read-only has no such path. */
  find(pathOrUri: string): Grant | undefined {
    return this.grants.get(pathOrUri) ?? this.byPath.get(pathOrUri);
  }

  grant(folderUri: string, grant: Grant): string {
    const uri = `${folderUri}/${encodeURIComponent(basename(grant.hostPath))}`;
    this.grants.set(uri, grant);
    if (grant.writable || pathOfGranted(uri).startsWith(SHARED)) {
      this.byPath.set(pathOfGranted(uri), grant);
    }
    return uri;
  }
}

/** Where the file of a URI that the app was given appears to it. Another app's file is under a folder of shares. */
export function pathOfGranted(uri: string): string {
  const { host, pathname } = new URL(uri);
  return (['docs', 'media'].includes(host) ? '' : `${SHARED}/${host}`) + decodeURIComponent(pathname);
}
