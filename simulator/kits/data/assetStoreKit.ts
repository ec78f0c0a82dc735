import { join } from 'node:path';
import type asset from '@ohos.security.asset';
import { z } from 'zod';
import { sdkEnums } from '../../compiler/sdk';
import type { Machine } from '../../core/Machine';
import { BAD_PARAMETER, businessError } from '../businessError';
import { moduleStandIn, notModelled } from '../standIn';
import { SystemRecord } from '../SystemRecord';

const { Tag, ErrorCode, ReturnType, ConflictResolution } = sdkEnums(
  'api/@ohos.security.asset.d.ts',
) as unknown as typeof asset;
const MOST_BYTES = { SECRET: 1024, ALIAS: 256, DATA_LABEL_CRITICAL_1: 2048 };
const NUMBERS = [Tag.ACCESSIBILITY, Tag.SYNC_TYPE, Tag.CONFLICT_RESOLUTION, Tag.RETURN_TYPE];

/** Each value is in hex. */
const assetSchema = z.object({ SECRET: z.string(), ALIAS: z.string(), DATA_LABEL_CRITICAL_1: z.string() }).partial();
type Asset = z.infer<typeof assetSchema>;

/** Asset Store. It keeps secrets outside the app's folders, and unlike a device it does not encrypt them. */
class AssetStore implements Pick<typeof asset, 'add' | 'query' | 'remove'> {
  private readonly record: SystemRecord<Asset[]>;

  constructor(private readonly machine: Machine) {
    this.record = new SystemRecord(join(machine.dataDir, 'system', 'assets.json'), z.array(assetSchema));
  }

  async add(attributes: asset.AssetMap): Promise<void> {
    const added = await this.enter('add', attributes);
    if (!added.SECRET || !added.ALIAS) {
      throw businessError(BAD_PARAMETER, 'An asset needs a secret and an alias');
    }
    const others = this.all().filter(({ ALIAS }) => ALIAS !== added.ALIAS);
    const overwrite = attributes.get(Tag.CONFLICT_RESOLUTION) === ConflictResolution.OVERWRITE;
    if (others.length < this.all().length && !overwrite) {
      throw businessError(ErrorCode.DUPLICATED, 'The asset already exists');
    }
    this.record.write([...others, added]);
  }

  async query(query: asset.AssetMap): Promise<asset.AssetMap[]> {
    const wanted = await this.enter('query', query);
    if (query.get(Tag.RETURN_TYPE) !== ReturnType.ALL || !wanted.ALIAS) {
      throw notModelled(this.machine, 'asset.query for other than the secret of one alias');
    }
    const secretOf = ({ SECRET = '' }: Asset): Uint8Array => new Uint8Array(Buffer.from(SECRET, 'hex'));
    return this.matching(wanted).map((found) => new Map([[Tag.SECRET, secretOf(found)]]));
  }

  async remove(query: asset.AssetMap): Promise<void> {
    const aliases = this.matching(await this.enter('remove', query)).map(({ ALIAS }) => ALIAS);
    this.record.write(this.all().filter(({ ALIAS }) => !aliases.includes(ALIAS)));
  }

  private all(): Asset[] {
    return this.record.read() ?? [];
  }

  /** No match is an error, not an empty list. */
  private matching(wanted: Asset): Asset[] {
    const found = this.all().filter((each) =>
      Object.entries(wanted).every(([name, value]) => each[name as keyof Asset] === value),
    );
    if (found.length === 0) {
      throw businessError(ErrorCode.NOT_FOUND, 'The asset is not found');
    }
    return found;
  }

  private async enter(call: string, attributes: asset.AssetMap): Promise<Asset> {
    await this.machine.calls.enterAsync(`asset.${call}`, businessError);
    const given: Asset = {};
    for (const [tag, value] of [...attributes].filter(([each]) => !NUMBERS.includes(each))) {
      const name = (Object.keys(MOST_BYTES) as (keyof Asset)[]).find((each) => Tag[each] === tag);
      if (!name) {
        throw notModelled(this.machine, `the asset tag ${tag}`);
      }
      if (!(value instanceof Uint8Array) || value.length === 0 || value.length > MOST_BYTES[name]) {
        throw businessError(BAD_PARAMETER, `${name} must be from 1 to ${MOST_BYTES[name]} bytes`);
      }
      given[name] = Buffer.from(value).toString('hex');
    }
    return given;
  }
}

export function assetStoreKit(machine: Machine): object {
  const store = machine.service(AssetStore);
  const members: Pick<typeof asset, 'add' | 'query' | 'remove'> = {
    add: (attributes) => store.add(attributes),
    query: (query) => store.query(query),
    remove: (query) => store.remove(query),
  };
  return { asset: moduleStandIn(machine, '@ohos.security.asset', members) };
}
