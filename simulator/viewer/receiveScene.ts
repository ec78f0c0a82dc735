import { createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { UserError } from '../core/UserError';
import { openScene } from '../scenes/openScene';
import type { Scene } from '../scenes/Scene';

const LARGEST_BYTES = 2 * 2 ** 30;

/** Opens an uploaded image or video. `name` is only ever shown: the copy on disk has a name of ours. */
export async function receiveScene(request: IncomingMessage, name: string): Promise<Scene> {
  if (!(Number(request.headers['content-length']) <= LARGEST_BYTES)) {
    throw new UserError(`Cannot read the scene ${JSON.stringify(name)}: an upload may be at most 2 GiB`);
  }
  const folder = await mkdtemp(join(tmpdir(), 'twinlens-scene-'));
  const file = join(folder, 'upload');
  const remove = (): Promise<void> => rm(folder, { recursive: true, force: true });
  try {
    await pipeline(request, createWriteStream(file));
    const scene = await openScene(file);
    return { viewAt: (uptimeMs) => scene.viewAt(uptimeMs), close: () => scene.close().finally(remove) };
  } catch (error) {
    await remove();
    throw error instanceof UserError ? new UserError(error.message.replace(file, () => name)) : error;
  }
}
