import type { Machine } from '../../core/Machine';
import { Sandbox } from '../../kits/files/Sandbox';
import { Unsupported } from '../attributes/readers';

/** The host's file for the source of an Image or Video. A bare sandbox path is not a source: it needs a URI. */
export function fileBehind(machine: Machine, uri: string): string {
  if (!uri.startsWith('file://')) {
    throw new Unsupported(`a source that is not a file:// URI (${uri})`);
  }
  return machine.service(Sandbox).hostPath(uri);
}
