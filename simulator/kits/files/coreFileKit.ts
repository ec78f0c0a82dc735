import { statSync } from 'node:fs';
import type fileUri from '@ohos.file.fileuri';
import type statfs from '@ohos.file.statvfs';
import type { Machine } from '../../core/Machine';
import { businessError } from '../businessError';
import type { Promised } from '../Promised';
import { standIn, standInClass } from '../standIn';
import { withFileErrors } from './fileError';
import { fileFacts } from './fileFacts';
import { fileIoModule } from './fileIo';
import { pickerModule } from './Pickers';
import { Sandbox } from './Sandbox';
import { pathOfGranted } from './UserFiles';

export function coreFileKit(machine: Machine): object {
  const sandbox = machine.service(Sandbox);
  const uris: Pick<typeof fileUri, 'getUriFromPath'> = { getUriFromPath: (path) => sandbox.uriOf(path) };
  const space: Promised<typeof statfs, 'getFreeSize'> = {
    async getFreeSize(path) {
      await machine.calls.enterAsync('statfs.getFreeSize', businessError, path);
      withFileErrors(() => statSync(sandbox.hostPath(path)));
      return machine.world.freeBytes.peek();
    },
  };
  return {
    ...fileFacts(machine),
    fileIo: fileIoModule(machine),
    fileUri: standIn(machine, 'fileUri', {
      ...uris,
      FileUri: standInClass(machine, 'fileUri.FileUri', (uri: string) => ({ path: pathOfGranted(uri) })),
    }),
    picker: pickerModule(machine),
    statfs: standIn(machine, 'statfs', space),
  };
}
