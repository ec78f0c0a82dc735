import { common } from '@kit.AbilityKit';
import { fileIo, fileUri, picker } from '@kit.CoreFileKit';
import { withFile } from '../platform/Files';
import { attempt, attemptAsync } from '../platform/Log';

const REPLACE = fileIo.OpenMode.WRITE_ONLY | fileIo.OpenMode.TRUNC;

export function lastSegment(uri: string): string {
  return uri.slice(uri.lastIndexOf('/') + 1);
}

export function nameOf(uri: string): string {
  return attempt('decoding a name', () => decodeURIComponent(lastSegment(uri))) ?? lastSegment(uri);
}

/** With its dot, in lower case. Empty if there is none. */
export function typeOf(name: string): string {
  return name.includes('.') ? name.slice(name.lastIndexOf('.')).toLowerCase() : '';
}

/** Undefined after a cancel. */
export async function pickFile(context: common.Context, types: string[]): Promise<string | undefined> {
  const options: picker.DocumentSelectOptions = { maxSelectNumber: 1, fileSuffixFilters: [types.join(',')] };
  return (await new picker.DocumentViewPicker(context).select(options)).shift();
}

/** The picker makes an empty file. Undefined after a cancel. */
export async function pickPlace(context: common.Context, name: string): Promise<string | undefined> {
  return (await new picker.DocumentViewPicker(context).save({ newFileNames: [name] })).shift();
}

export function sizeOf(pathOrUri: string): Promise<number> {
  return withFile(pathOrUri, fileIo.OpenMode.READ_ONLY, async (fd): Promise<number> => (await fileIo.stat(fd)).size);
}

export function copyInto(fd: number, from: string): Promise<void> {
  return withFile(from, fileIo.OpenMode.READ_ONLY, (source) => fileIo.copyFile(source, fd));
}

export function overwrite(uri: string, from: string): Promise<void> {
  return withFile(uri, REPLACE, (fd) => copyInto(fd, from));
}

/** Fills a place that the picker gave. After a failure, no part of the copy stays there. */
export async function fillPlace(uri: string, from: string): Promise<void> {
  try {
    await overwrite(uri, from);
  } catch (error) {
    await wipePlace(uri);
    throw error as Error;
  }
}

/** Resolves to whether the content has gone. A system may let an app empty a picked file, and not delete it. */
export async function wipePlace(uri: string): Promise<boolean> {
  const emptied = await attemptAsync('emptying a file', () => withFile(uri, REPLACE, () => Promise.resolve(true)));
  const deleted = await attemptAsync('deleting a file', async (): Promise<boolean> => {
    await fileIo.unlink(new fileUri.FileUri(uri).path);
    return true;
  });
  return emptied === true || deleted === true;
}
