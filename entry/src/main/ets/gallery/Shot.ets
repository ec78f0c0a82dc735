import { fileUri } from '@kit.CoreFileKit';

export type ShotKind = 'photo' | 'video';

/** A photo or video, in the gallery or kept in the app. */
export interface Shot {
  kind: ShotKind;
  /** A gallery URI, or a path in the app's storage. */
  location: string;
}

export function isKept(shot: Shot): boolean {
  return shot.location.startsWith('/');
}

export function uriOf(shot: Shot): string {
  return isKept(shot) ? fileUri.getUriFromPath(shot.location) : shot.location;
}

export function extensionOf(kind: ShotKind): string {
  return kind === 'video' ? 'mp4' : 'jpg';
}

/** Such as `IMG_20250314_092653`, in local time. */
export function titleFor(kind: ShotKind, at: Date): string {
  const digits = (parts: number[]): string => parts.map((part) => String(part).padStart(2, '0')).join('');
  const day = digits([at.getFullYear(), at.getMonth() + 1, at.getDate()]);
  return `${kind === 'video' ? 'VID' : 'IMG'}_${day}_${digits([at.getHours(), at.getMinutes(), at.getSeconds()])}`;
}

/** The file's name without its folder or extension. */
export function titleOf(shot: Shot): string {
  return shot.location.slice(shot.location.lastIndexOf('/') + 1, shot.location.lastIndexOf('.'));
}
