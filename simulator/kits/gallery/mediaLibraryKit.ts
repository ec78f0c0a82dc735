import type photoAccessHelper from '@ohos.file.photoAccessHelper';
import type { Machine } from '../../core/Machine';
import { photoViewPickerClass } from '../files/Pickers';
import { moduleStandIn, notModelled, standIn, standInClass } from '../standIn';
import { ChangeRequest } from './ChangeRequest';
import { PhotoAccess } from './PhotoAccess';
import type { PhotoAsset } from './PhotoAsset';
import { requestImageData } from './requestImageData';

const REQUEST = 'photoAccessHelper.MediaAssetChangeRequest';

export function mediaLibraryKit(machine: Machine): object {
  const createAssetRequest = (_context: unknown, _type: photoAccessHelper.PhotoType, extension: string): object => {
    if (extension !== 'jpg') {
      throw notModelled(machine, `${REQUEST}.createAssetRequest for ${extension} files`);
    }
    return standIn(machine, REQUEST, new ChangeRequest(machine));
  };
  return {
    photoAccessHelper: moduleStandIn(machine, '@ohos.file.photoAccessHelper', {
      getPhotoAccessHelper: () => standIn(machine, 'photoAccessHelper.PhotoAccessHelper', new PhotoAccess(machine)),
      MediaAssetChangeRequest: standInClass(
        machine,
        REQUEST,
        (asset: PhotoAsset) => new ChangeRequest(machine, asset),
        {
          createAssetRequest,
        },
      ),
      PhotoViewPicker: photoViewPickerClass(machine),
      MediaAssetManager: standIn(machine, 'photoAccessHelper.MediaAssetManager', {
        requestImageData: (
          _context: unknown,
          asset: PhotoAsset,
          options: photoAccessHelper.RequestOptions,
          handler: photoAccessHelper.MediaAssetDataHandler<ArrayBuffer | undefined>,
        ) => requestImageData(machine, asset, options, handler),
      }),
    }),
  };
}
