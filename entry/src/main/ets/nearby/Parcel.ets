import { fileIo, hash } from '@kit.CoreFileKit';
import { MOST_PAGES } from '../documents/DocumentRecord';
import { MOST_BYTES } from '../documents/PhotoFile';
import { Fields } from '../platform/Store';

/*
 * A parcel is a document on its way to other devices: copies of its files, and a manifest that is written last.
 * docs/formats.md describes it.
 */

export const PARCEL_VERSION = 1;
export const RECORD_NAME = 'document.json';
export const MOST_MANIFEST_BYTES = 1000000;

const MANIFEST = /^([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})\.parcel$/;
/** A name from another device becomes part of a path here, so only a document's own kinds of name pass. */
const FILE_NAME = /^(document\.json|\d{1,9}\.photo|\d{1,9}-\d{1,9}\.(page|thumb))$/;
const MOST_FILES = 1 + 3 * MOST_PAGES;

export interface ParcelFile {
  name: string;
  size: number;
  sha256: string;
}

export interface Manifest {
  version: number;
  files: ParcelFile[];
}

export function manifestName(parcel: string): string {
  return `${parcel}.parcel`;
}

export function nameInParcel(parcel: string, name: string): string {
  return `${parcel}.${name}`;
}

/** The parcels that have a manifest among these file names. */
export function parcelsIn(names: string[]): string[] {
  return names.map((name) => MANIFEST.exec(name)?.[1] ?? '').filter((parcel) => parcel !== '');
}

export async function describeFile(name: string, path: string): Promise<ParcelFile> {
  return { name, size: (await fileIo.stat(path)).size, sha256: (await hash.hash(path, 'sha256')).toLowerCase() };
}

function isSize(bytes: number): boolean {
  return Number.isInteger(bytes) && bytes >= 0 && bytes <= MOST_BYTES;
}

/** Has no files if anything in the text is amiss. */
export function parseManifest(json: string): Manifest {
  const fields = new Fields(json);
  const files = fields
    .records('files')
    .map(
      (file): ParcelFile => ({ name: file.text('name'), size: file.number('size', -1), sha256: file.text('sha256') }),
    );
  const sound =
    files.length <= MOST_FILES &&
    files.some((file) => file.name === RECORD_NAME) &&
    files.every((file) => FILE_NAME.test(file.name) && isSize(file.size));
  return { version: fields.number('version', 0), files: sound ? files : [] };
}
