import type picker from '@ohos.file.picker';
import type { Machine } from '../../core/Machine';
import { Permissions } from '../ability/Permissions';
import { businessError } from '../businessError';
import { OpenFiles } from '../files/OpenFiles';
import { Pickers } from '../files/Pickers';
import { UserFiles } from '../files/UserFiles';
import { Confinement } from './Confinement';

export const NOT_ALLOWED_TO_START = 16000005;

const permission = (name: string): string => `ohos.permission.${name}`;
const NEVER = ['INTERNET', 'DISTRIBUTED_DATASYNC', 'WRITE_MEDIA', 'WRITE_IMAGEVIDEO'].map(permission);
const NOT_WHEN_READ_ONLY = ['PRINT', 'CAPTURE_SCREEN'].map(permission);

/** Swaps in the services that behave differently for a sandbox. */
export function confine(machine: Machine, host: Machine): void {
  const confinement = machine.service(Confinement);

  class ConfinedPermissions extends Permissions {
    override isGranted(name: string): boolean {
      const denied = NEVER.includes(name) || (confinement.readOnly && NOT_WHEN_READ_ONLY.includes(name));
      return !denied && host.service(Permissions).isGranted(name);
    }
  }

  class ConfinedFiles extends OpenFiles {
    override open(pathOrUri: string, mode: number): number {
      const fd = super.open(pathOrUri, mode);
      confinement.noteRead(this.get(fd).hostPath);
      return fd;
    }

    override close(fd: number): void {
      const { hostPath, canWrite } = this.get(fd);
      super.close(fd);
      const link = confinement.linkAt(hostPath);
      if (link && canWrite) {
        confinement.writeBack(link);
      }
    }
  }

  class ConfinedPickers extends Pickers {
    override selectDocuments(): Promise<never> {
      return Promise.reject(businessError(NOT_ALLOWED_TO_START));
    }

    override selectPhotos(): Promise<never> {
      return this.selectDocuments();
    }

    /**
     * The manager takes the picker's place: it makes a new protected file, and gives a link to it. The name must
     * be the last part of the open file's URI, not decoded. A refusal looks like a cancel.
     */
    override async save(options: picker.DocumentSaveOptions = {}): Promise<string[]> {
      const sourceName = confinement.links[0].dlpUri.split('/').at(-1);
      if (confinement.readOnly || options.newFileNames?.[0] !== sourceName) {
        return [];
      }
      return (await host.service(Pickers).save(options)).map((uri) => {
        const { hostPath } = host.service(UserFiles).find(uri)!;
        const link = confinement.link(uri, hostPath, { content: new Uint8Array() });
        confinement.writeBack(link);
        return link.uri;
      });
    }
  }

  machine.provide(Permissions, new ConfinedPermissions(machine));
  machine.provide(OpenFiles, new ConfinedFiles(machine));
  machine.provide(Pickers, new ConfinedPickers(machine));
}
