import { existsSync } from 'node:fs';
import { parse } from 'node:path';
import type photoAccessHelper from '@ohos.file.photoAccessHelper';
import { sdkEnums } from '../../compiler/sdk';
import type { Machine } from '../../core/Machine';
import { BAD_PARAMETER, businessError, PERMISSION_DENIED } from '../businessError';
import type { DataSharePredicates } from '../data/DataSharePredicates';
import { Sandbox } from '../files/Sandbox';
import type { Promised } from '../Promised';
import { notModelled, standIn } from '../standIn';
import type { ChangeRequest } from './ChangeRequest';
import { Gallery } from './Gallery';
import { photoAssetOf } from './PhotoAsset';

const { PhotoKeys, PhotoType } = sdkEnums(
  'api/@ohos.file.photoAccessHelper.d.ts',
) as unknown as typeof photoAccessHelper;

const MAX_BATCH = 100;
const MAX_NAME_BYTES = 255;
const BAD_NAME = '-3006';
const WRONG_EXTENSION = '-2004';
const NOT_CREATED = '-203';
const EXTENSIONS = { image: ['jpg', 'jpeg', 'png'], video: ['mp4'] };

type Modelled = Promised<photoAccessHelper.PhotoAccessHelper, 'showAssetsCreationDialog' | 'release'>;

/** A PhotoAccessHelper for an app that may not read the library, and so sees only its own assets. */
export class PhotoAccess implements Modelled {
  private readonly gallery: Gallery;

  constructor(private readonly machine: Machine) {
    this.gallery = machine.service(Gallery);
  }

  async applyChanges(request: ChangeRequest): Promise<void> {
    await this.enter('applyChanges');
    await request.apply();
  }

  async getAssets({ predicates }: { predicates: DataSharePredicates }): Promise<object> {
    const unknown = predicates.equalities.find(([column]) => column !== String(PhotoKeys.URI));
    if (unknown) {
      throw notModelled(this.machine, `a gallery query on ${unknown[0]}`);
    }
    await this.enter('getAssets');
    const found = this.gallery
      .list()
      .filter((asset) => asset.own && predicates.equalities.every(([, uri]) => uri === asset.uri));
    if (found.length === 0) {
      throw businessError(PERMISSION_DENIED, 'Permission denied');
    }
    return standIn(this.machine, 'photoAccessHelper.FetchResult', {
      getCount: () => found.length,
      getAllObjects: () => Promise.resolve(found.map((asset) => photoAssetOf(this.machine, asset))),
      close: this.machine.ledger.take('photoAccessHelper.FetchResult'),
    });
  }

  /** Makes empty assets. The app copies the bytes itself. */
  async showAssetsCreationDialog(uris: string[], configs: photoAccessHelper.PhotoCreationConfig[]): Promise<string[]> {
    await this.enter('showAssetsCreationDialog');
    if (uris.length === 0 || uris.length > MAX_BATCH || uris.length !== configs.length) {
      throw businessError(BAD_PARAMETER, `Give 1 to ${MAX_BATCH} URIs, and a configuration for each`);
    }
    const sandbox = this.machine.service(Sandbox);
    if (!uris.every((uri) => uri.startsWith('file://') && existsSync(sandbox.hostPath(uri)))) {
      throw this.machine.ledger.violation('showAssetsCreationDialog needs the URIs of files that it can show');
    }
    const choice = await this.machine.dialogs.ask('save-to-gallery', 'Save to the gallery?', ['Allow', 'Deny']);
    return choice === 'Allow' ? configs.map((config, index) => this.create(uris[index], config)) : [];
  }

  release(): Promise<void> {
    return this.enter('release');
  }

  private create(source: string, config: photoAccessHelper.PhotoCreationConfig): string {
    const type = config.photoType === PhotoType.VIDEO ? 'video' : 'image';
    const title = config.title ?? parse(source).name;
    const displayName = `${title}.${config.fileNameExtension}`;
    if (!/^[^.\\/:*?"'`<>|{}[\]\0]+$/.test(title) || Buffer.byteLength(displayName) > MAX_NAME_BYTES) {
      return BAD_NAME;
    }
    if (!EXTENSIONS[type].includes(config.fileNameExtension.toLowerCase())) {
      return WRONG_EXTENSION;
    }
    return this.gallery.add({ displayName, type, own: true, temp: false }, new Uint8Array())?.uri ?? NOT_CREATED;
  }

  private enter(method: string): Promise<void> {
    return this.machine.calls.enterAsync(`photoAccessHelper.PhotoAccessHelper.${method}`, businessError);
  }
}
