import type { IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { UserError } from '../core/UserError';
import type { DeviceProfile } from '../devices/DeviceProfile';
import { parseDevice } from '../devices/loadDevice';

const LARGEST_BYTES = 2 ** 20;

/** Reads an uploaded device file. `name` is only ever shown. */
export async function receiveDevice(request: IncomingMessage, name: string): Promise<DeviceProfile> {
  if (!(Number(request.headers['content-length']) <= LARGEST_BYTES)) {
    throw new UserError(`Cannot read the device file ${JSON.stringify(name)}: it may be at most 1 MiB`);
  }
  return parseDevice(await buffer(request), name);
}
