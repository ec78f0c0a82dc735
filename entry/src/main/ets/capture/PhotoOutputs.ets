import { BusinessError } from '@kit.BasicServicesKit';
import { camera } from '@kit.CameraKit';
import { image } from '@kit.ImageKit';
import { photoAccessHelper } from '@kit.MediaLibraryKit';
import { ImageQueue } from '../platform/ImageQueue';
import { attemptAsync } from '../platform/Log';
import { Teardown } from '../platform/Teardown';
import { PhotoRoute } from './PhotoRoutes';

const RECEIVER_QUEUE_SIZE = 4;

export interface Deliveries {
  onAsset: (asset: photoAccessHelper.PhotoAsset) => void;
  onJpeg: (jpeg: ArrayBuffer) => void;
}

/** The bytes are a view of a buffer that the next capture overwrites, so they are copied at once. */
async function copyJpeg(photo: image.Image): Promise<ArrayBuffer> {
  return (await photo.getComponent(image.ComponentType.JPEG)).byteBuffer.slice(0);
}

async function takePhoto(photo: camera.Photo, deliveries: Deliveries): Promise<void> {
  try {
    deliveries.onJpeg(await copyJpeg(photo.main));
  } finally {
    await photo.main.release();
  }
}

/** Creates a photo output that delivers by `route`. */
export async function createPhotoOutput(
  manager: camera.CameraManager,
  profile: camera.Profile,
  route: PhotoRoute,
  deliveries: Deliveries,
  teardown: Teardown,
): Promise<camera.PhotoOutput> {
  if (route === 'receiver') {
    const queue = new ImageQueue(
      profile.size,
      RECEIVER_QUEUE_SIZE,
      async (photo: image.Image): Promise<void> => deliveries.onJpeg(await copyJpeg(photo)),
    );
    teardown.add('releasing the photo queue', () => queue.release());
    // Deprecated, and the only way that the DAYU200's vendor is known to use.
    return manager.createPhotoOutput(profile, await queue.surfaceId());
  }
  // A listener attaches to the newest output, so it is registered straight away.
  const output = manager.createPhotoOutput(profile);
  if (route === 'asset') {
    listenForAssets(output, deliveries);
  } else {
    // On the proxy route too: a photo that the driver does not defer comes this way.
    output.on('photoAvailable', (error: BusinessError, photo: camera.Photo | undefined) => {
      if (!error?.code && photo !== undefined) {
        attemptAsync('taking the photo', () => takePhoto(photo, deliveries));
      }
    });
  }
  return output;
}

/** Before the commit: afterwards, the framework would restart the session for it. */
export function listenForAssets(output: camera.PhotoOutput, deliveries: Deliveries): void {
  output.on('photoAssetAvailable', (error: BusinessError, asset: photoAccessHelper.PhotoAsset | undefined) => {
    if (!error?.code && asset) {
      deliveries.onAsset(asset);
    }
  });
}
