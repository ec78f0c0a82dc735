import { util } from '@kit.ArkTS';
import { asset } from '@kit.AssetStoreKit';
import { errorCode } from '../platform/Errors';

/** Asset Store's limit. */
export const LONGEST_PASSWORD_BYTES = 1024;

export function utf8(text: string): Uint8Array {
  // The encoder gives undefined for an empty string.
  return new util.TextEncoder().encodeInto(text) ?? new Uint8Array(0);
}

/**
 * One password in Asset Store, which never syncs or backs it up. It is labelled with whom it is for and is found
 * only under that label, so no change of settings can send it to another server.
 */
export class StoredPassword {
  private readonly alias: string;

  constructor(alias: string) {
    this.alias = alias;
  }

  async write(owner: string, password: Uint8Array): Promise<void> {
    const attributes = this.query(owner);
    attributes.set(asset.Tag.SECRET, password);
    attributes.set(asset.Tag.ACCESSIBILITY, asset.Accessibility.DEVICE_FIRST_UNLOCKED);
    attributes.set(asset.Tag.SYNC_TYPE, asset.SyncType.NEVER);
    attributes.set(asset.Tag.CONFLICT_RESOLUTION, asset.ConflictResolution.OVERWRITE);
    await asset.add(attributes);
  }

  async read(owner: string): Promise<Uint8Array | undefined> {
    const query = this.query(owner);
    query.set(asset.Tag.RETURN_TYPE, asset.ReturnType.ALL);
    const found = await unlessAbsent(asset.query(query));
    return found?.[0]?.get(asset.Tag.SECRET) as Uint8Array | undefined;
  }

  async remove(): Promise<void> {
    await unlessAbsent(asset.remove(this.query()));
  }

  private query(owner?: string): asset.AssetMap {
    const query: asset.AssetMap = new Map();
    query.set(asset.Tag.ALIAS, utf8(this.alias));
    if (owner !== undefined) {
      query.set(asset.Tag.DATA_LABEL_CRITICAL_1, utf8(owner));
    }
    return query;
  }
}

async function unlessAbsent<T>(call: Promise<T>): Promise<T | undefined> {
  try {
    return await call;
  } catch (error) {
    if (errorCode(error) === asset.ErrorCode.NOT_FOUND) {
      return undefined;
    }
    throw error as Error;
  }
}
