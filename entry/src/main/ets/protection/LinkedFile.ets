import { common, Want } from '@kit.AbilityKit';
import { fileUri } from '@kit.CoreFileKit';
import { Fields } from '../platform/Store';
import { Refusal } from './Outcome';
import { fillPlace, lastSegment, pickPlace, typeOf } from './UserFile';

/** Where the manager shows the plain text of protected files. What is written there is encrypted. */
const LINK = /^file:\/\/[^/]*\/mnt\/data\/fuse\/[^/]+$/;
const SHOWN_TYPES = ['.pdf', '.txt'];

/** A protected file as a sandbox gets it. */
export interface LinkedFile {
  linkUri: string;
  linkName: string;
  /** The protected file itself. */
  dlpUri: string;
}

export function linkedFileIn(want: Want): LinkedFile | undefined {
  const nameIn = (key: string): string => {
    const value = want.parameters?.[key];
    return new Fields(typeof value === 'object' ? value : '').text('name');
  };
  const linkUri = want.uri ?? '';
  return LINK.test(linkUri) ? { linkUri, linkName: nameIn('linkFileName'), dlpUri: nameIn('dlpUri') } : undefined;
}

export function isPdf(file: LinkedFile): boolean {
  return typeOf(file.linkUri) === '.pdf';
}

/** Undefined for a type that the web engine would download, or run, rather than show. */
export function webUrlOf(file: LinkedFile): string | undefined {
  if (!SHOWN_TYPES.includes(typeOf(file.linkUri))) {
    return undefined;
  }
  const path = new fileUri.FileUri(file.linkUri).path.split('/').map(encodeURIComponent).join('/');
  // The engine's own bar has buttons to download and to print.
  return `file://${path}#toolbar=0&navpanes=0`;
}

/** Saves a copy with the same protection. Resolves to false after a cancel. */
export async function saveAs(context: common.Context, file: LinkedFile): Promise<boolean> {
  // The manager takes the picker's place, and accepts only the source's name as its URI spells it.
  const place = await pickPlace(context, lastSegment(file.dlpUri));
  if (place === undefined) {
    return false;
  }
  if (!LINK.test(place)) {
    // An ordinary file would get the plain text.
    throw new Refusal('saveFailed');
  }
  await fillPlace(place, file.linkUri);
  return true;
}
