import type photoAccessHelper from '@ohos.file.photoAccessHelper';
import type { Machine } from '../../core/Machine';
import { standIn } from '../standIn';
import type { Asset } from './Gallery';

export type PhotoAsset = Pick<photoAccessHelper.PhotoAsset, 'uri' | 'displayName'>;

export function photoAssetOf(machine: Machine, { uri, displayName }: Asset): PhotoAsset {
  return standIn(machine, 'photoAccessHelper.PhotoAsset', { uri, displayName });
}
