import { util } from '@kit.ArkTS';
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

export async function writeAll(fd: number, bytes: Uint8Array): Promise<void> {
  // The system writes from the start of a buffer only.
  const buffer = bytes.byteOffset === 0 ? bytes.buffer : bytes.slice().buffer;
  if (bytes.length > 0 && (await fileIo.write(fd, buffer, { length: bytes.length })) !== bytes.length) {
    throw new Error('the disk took only a part of the file');
  }
}

/** After a kill or a full disk, `path` holds either all of `content` or what it held before. Text becomes UTF-8. */
export function writeAtomically(path: string, content: ArrayBuffer | string): Promise<void> {
  // The encoder gives undefined for an empty string.
  const bytes = typeof content === 'string' ? new util.TextEncoder().encodeInto(content) : new Uint8Array(content);
  return replaceFile(path, (fd) => writeAll(fd, bytes ?? new Uint8Array(0)));
}

/** The same, for a file that `fill` writes piece by piece. */
export async function replaceFile(
  path: string,
  fill: (fd: number) => Promise<void>,
  unfinished: string = path + UNFINISHED_SUFFIX,
): Promise<void> {
  const mode = fileIo.OpenMode.WRITE_ONLY | fileIo.OpenMode.CREATE | fileIo.OpenMode.TRUNC;
  try {
    await withFile(unfinished, mode, async (fd: number): Promise<void> => {
      await fill(fd);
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
