import { fileIo } from '@kit.CoreFileKit';
import { attemptAsync } from './Log';

export const UNFINISHED_SUFFIX = '.part';

/** Opens a path or URI for the length of `use`. */
export async function withFile<T>(path: string, mode: number, use: (fd: number) => Promise<T>): Promise<T> {
  const file = await fileIo.open(path, mode);
  try {
    return await use(file.fd);
  } finally {
    await fileIo.close(file);
  }
}

/** After a kill or a full disk, `path` holds either all of `bytes` or what it held before. */
export async function writeAtomically(path: string, bytes: ArrayBuffer): Promise<void> {
  const unfinished = path + UNFINISHED_SUFFIX;
  const mode = fileIo.OpenMode.WRITE_ONLY | fileIo.OpenMode.CREATE | fileIo.OpenMode.TRUNC;
  try {
    await withFile(unfinished, mode, async (fd: number): Promise<void> => {
      if ((await fileIo.write(fd, bytes)) !== bytes.byteLength) {
        throw new Error('the disk took only a part of the file');
      }
      await fileIo.fsync(fd);
    });
    await fileIo.rename(unfinished, path);
  } catch (error) {
    await attemptAsync('removing an unfinished file', () => removeIfPresent(unfinished));
    throw error as Error;
  }
}

export async function removeIfPresent(path: string): Promise<void> {
  if (await fileIo.access(path)) {
    await fileIo.unlink(path);
  }
}

export function ensureFolder(path: string): void {
  if (!fileIo.accessSync(path)) {
    fileIo.mkdirSync(path, true);
  }
}
