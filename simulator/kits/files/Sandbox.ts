import { mkdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Machine } from '../../core/Machine';
import { InstalledApp } from '../ability/InstalledApp';
import { Gallery, MEDIA_URI } from '../gallery/Gallery';
import { DISTRIBUTED_DIR, DistributedFolder } from '../nearby/DistributedFolder';
import { fileError } from './fileError';
import { UserFiles } from './UserFiles';

const BASE = '/data/storage/el2/base';

/** The app's view of storage. It reaches its own folders, its own gallery assets and what the user has picked. */
export class Sandbox {
  readonly filesDir = `${BASE}/haps/entry/files`;
  readonly cacheDir = `${BASE}/haps/entry/cache`;
  readonly tempDir = `${BASE}/haps/entry/temp`;
  readonly preferencesDir = `${BASE}/haps/entry/preferences`;
  readonly distributedFilesDir = DISTRIBUTED_DIR;

  constructor(private readonly machine: Machine) {
    for (const dir of [this.filesDir, this.cacheDir, this.tempDir, this.preferencesDir]) {
      mkdirSync(this.hostPath(dir), { recursive: true });
    }
  }

  /** Where a device path, a `file://` URI or a gallery URI is on the host. Throws the platform's error if nowhere. */
  hostPath(pathOrUri: string): string {
    const picked = this.machine.service(UserFiles).find(pathOrUri);
    if (picked) {
      return picked.hostPath;
    }
    if (pathOrUri.startsWith(MEDIA_URI)) {
      const asset = this.machine.service(Gallery).findOwn(pathOrUri);
      if (!asset) {
        throw fileError('EACCES');
      }
      return asset.hostPath;
    }
    const path = posix.normalize(this.devicePath(pathOrUri));
    if (`${path}/`.startsWith(`${DISTRIBUTED_DIR}/`)) {
      return this.machine.service(DistributedFolder).hostPath(path);
    }
    if (!`${path}/`.startsWith(`${BASE}/`)) {
      throw fileError('ENOENT');
    }
    return join(this.machine.dataDir, 'app', path.slice(BASE.length));
  }

  uriOf(path: string): string {
    return this.uriPrefix() + path.split('/').map(encodeURIComponent).join('/');
  }

  private devicePath(pathOrUri: string): string {
    if (!pathOrUri.startsWith('file://')) {
      return pathOrUri;
    }
    const prefix = pathOrUri.startsWith(`${this.uriPrefix()}/`) ? this.uriPrefix() : 'file://';
    try {
      return decodeURIComponent(pathOrUri.slice(prefix.length));
    } catch {
      throw fileError('EINVAL');
    }
  }

  private uriPrefix(): string {
    return `file://${this.machine.service(InstalledApp).manifest.bundleName}`;
  }
}
