import { buffer } from '@kit.ArkTS';
import { fileNameFor } from '../documents/FileName';
import { UploadError } from './UploadProblem';
import { RemoteFile, WebDavFolder } from './WebDavFolder';

const MOST_NAMES = 200;
/** Servers add to a name while they receive it, and Nextcloud keeps 250 characters. */
const LONGEST_STEM = 200;

/** A PDF on its way to the server. */
export interface Outgoing {
  title: string;
  /** Called once the server has answered, so that no PDF is made for a server that is out of reach. */
  load: () => Promise<ArrayBuffer>;
  /** Where an earlier try began to write, if one did. */
  begunAt: string;
  /** Called before each write. If it rejects, nothing is written. */
  onBegin: (url: string) => Promise<void>;
}

/** `Title.pdf`, then `Title (2).pdf`. */
export function nthName(title: string, nth: number): string {
  return fileNameFor(Array.from(title).slice(0, LONGEST_STEM).join(''), nth === 1 ? '.pdf' : ` (${nth}).pdf`);
}

export function beginsWith(whole: ArrayBuffer, start: ArrayBuffer): boolean {
  const length = start.byteLength;
  return length === 0 || (length <= whole.byteLength && buffer.from(whole, 0, length).equals(new Uint8Array(start)));
}

async function compare(
  folder: WebDavFolder,
  name: string,
  found: RemoteFile,
  bytes: ArrayBuffer,
  begun: boolean,
): Promise<'same' | 'cutShort' | 'other'> {
  const size = found.size ?? bytes.byteLength;
  if (size > bytes.byteLength || (size < bytes.byteLength && !begun)) {
    return 'other';
  }
  const theirs = size === 0 ? new ArrayBuffer(0) : await folder.read(name, size);
  if (!beginsWith(bytes, theirs)) {
    return 'other';
  }
  if (theirs.byteLength === bytes.byteLength) {
    return 'same';
  }
  return begun ? 'cutShort' : 'other';
}

/**
 * Stores the PDF under the first of its names that is free or already holds it, and resolves to its address.
 * The one file that is ever replaced is the start of this same PDF, which an earlier try left behind.
 */
export async function place(folder: WebDavFolder, file: Outgoing): Promise<string> {
  let loaded: ArrayBuffer | undefined = undefined;
  for (let nth = 1; nth <= MOST_NAMES; nth++) {
    const name = nthName(file.title, nth);
    const url = folder.urlOf(name);
    let found = await folder.find(name);
    if (loaded === undefined) {
      loaded = await file.load();
      // Making a long PDF takes long enough for the name to be taken.
      found = await folder.find(name);
    }
    const there = found === undefined ? 'nothing' : await compare(folder, name, found, loaded, url === file.begunAt);
    if (there === 'same') {
      return url;
    }
    if (there !== 'other') {
      await file.onBegin(url);
      if (await folder.write(name, loaded, 'application/pdf', there === 'cutShort')) {
        return url;
      }
    }
  }
  throw new UploadError('namesTaken');
}
