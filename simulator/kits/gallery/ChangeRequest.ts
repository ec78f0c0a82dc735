import { types } from 'node:util';
import type photoAccessHelper from '@ohos.file.photoAccessHelper';
import type { Machine } from '../../core/Machine';
import { Permissions, WRITE_GALLERY } from '../ability/Permissions';
import { BAD_PARAMETER, businessError, NOT_A_SYSTEM_APP, PERMISSION_DENIED } from '../businessError';
import { PhotoProxy } from '../camera/PhotoProxy';
import { arrives } from '../delivery';
import { notModelled } from '../standIn';
import { Gallery } from './Gallery';
import { photoAssetOf, type PhotoAsset } from './PhotoAsset';

export const LIBRARY_FAILED = 14000011;

type Modelled = Pick<photoAccessHelper.MediaAssetChangeRequest, 'saveCameraPhoto' | 'discardCameraPhoto'>;

/** A MediaAssetChangeRequest: for an asset that exists, or, without one, for a new photo. */
export class ChangeRequest implements Modelled {
  private fate: 'save' | 'discard' | undefined;
  private resource: Uint8Array | PhotoProxy | undefined;

  constructor(
    private readonly machine: Machine,
    private asset?: PhotoAsset,
  ) {}

  getAsset(): PhotoAsset | null {
    return this.asset ?? null;
  }

  saveCameraPhoto(): void {
    this.fate = 'save';
  }

  discardCameraPhoto(): void {
    this.fate = 'discard';
  }

  addResource(_type: number, resource: unknown): void {
    if (types.isArrayBuffer(resource)) {
      this.resource = new Uint8Array(resource);
    } else if (typeof resource === 'string') {
      throw notModelled(this.machine, 'MediaAssetChangeRequest.addResource with a URI');
    } else if (!this.machine.device.systemApp) {
      throw businessError(NOT_A_SYSTEM_APP, 'This interface can be called only by system apps');
    } else if (resource instanceof PhotoProxy) {
      this.resource = resource;
    } else {
      throw businessError(BAD_PARAMETER, 'The resource is neither bytes nor a photo proxy');
    }
  }

  async apply(): Promise<void> {
    if (!this.fate && !this.resource) {
      throw businessError(BAD_PARAMETER, 'The request holds no change');
    }
    await (this.asset ? this.change(this.asset) : this.create());
    this.fate = this.resource = undefined;
  }

  private async change({ uri }: PhotoAsset): Promise<void> {
    const gallery = this.machine.service(Gallery);
    const asset = gallery.findOwn(uri);
    if (this.resource instanceof Uint8Array && !(asset && gallery.replace(asset, this.resource))) {
      throw businessError(LIBRARY_FAILED, 'System inner fail');
    }
    // A save that fails is only logged: the app's promise resolves all the same.
    if (this.fate === 'save' && (await arrives(this.machine, 'media.saveCameraPhoto', uri)) && asset) {
      gallery.save(asset);
    } else if (this.fate === 'discard' && asset?.temp) {
      gallery.remove(asset);
    }
  }

  private create(): void {
    if (!this.machine.service(Permissions).isGranted(WRITE_GALLERY)) {
      throw businessError(PERMISSION_DENIED, 'Permission denied');
    }
    const photo = this.resource instanceof PhotoProxy ? this.resource.photo : this.resource && { jpeg: this.resource };
    const gallery = this.machine.service(Gallery);
    const asset = photo && gallery.addCapture(photo);
    if (!asset) {
      throw businessError(LIBRARY_FAILED, 'System inner fail');
    }
    gallery.save(asset);
    this.asset = photoAssetOf(this.machine, asset);
  }
}
