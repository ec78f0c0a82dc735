import { common } from '@kit.AbilityKit';
import { AsyncCallback } from '@kit.BasicServicesKit';
import { camera } from '@kit.CameraKit';
import { image } from '@kit.ImageKit';
import { photoAccessHelper } from '@kit.MediaLibraryKit';
import { isGranted, ownApplication } from '../platform/Permission';

/*
 * The calls that only a system app may make. The public SDK hides their declarations, but every device has
 * the methods, so describing them here keeps the app one build. Any other app gets error 202 from them.
 */

const DEFER_PHOTOS = 1;
const PHOTO_PROXY_RESOURCE = 3;

/** The quick image of a deferred photo. The gallery fetches the final one later. */
export interface PhotoProxy {
  getThumbnail(): Promise<image.PixelMap>;

  release(): Promise<void>;
}

interface PrelaunchConfig {
  cameraDevice: camera.CameraDevice;
}

interface SystemManager {
  createDeferredPreviewOutput(profile: camera.Profile): camera.PreviewOutput;

  isPrelaunchSupported(device: camera.CameraDevice): boolean;

  setPrelaunchConfig(config: PrelaunchConfig): void;
}

interface SystemPreviewOutput {
  addDeferredSurface(surfaceId: string): void;
}

interface SystemPhotoOutput {
  isQuickThumbnailSupported(): boolean;

  enableQuickThumbnail(enabled: boolean): void;

  isDeferredImageDeliverySupported(type: number): boolean;

  deferImageDelivery(type: number): void;

  on(type: string, listener: AsyncCallback<image.PixelMap> | AsyncCallback<PhotoProxy>): void;
}

interface SystemChangeRequest {
  addResource(type: number, proxy: PhotoProxy): void;
}

export function isSystemApp(): boolean {
  return ownApplication()?.systemApp ?? false;
}

/** A proxy can only be saved with this permission, which the maker of a system image adds to the manifest. */
export function maySaveProxies(): boolean {
  return isGranted('ohos.permission.WRITE_IMAGEVIDEO');
}

export function createDeferredPreview(manager: camera.CameraManager, profile: camera.Profile): camera.PreviewOutput {
  return (manager as Object as SystemManager).createDeferredPreviewOutput(profile);
}

export function addDeferredSurface(output: camera.PreviewOutput, surfaceId: string): void {
  (output as Object as SystemPreviewOutput).addDeferredSurface(surfaceId);
}

/** Tells the system which camera to warm up when the app's icon is touched. */
export function prelaunchWith(manager: camera.CameraManager, device: camera.CameraDevice): void {
  const system = manager as Object as SystemManager;
  if (system.isPrelaunchSupported(device)) {
    system.setPrelaunchConfig({ cameraDevice: device });
  }
}

/** Call between `addOutput` and `commitConfig`. */
export function listenForQuickThumbnails(output: camera.PhotoOutput, listener: AsyncCallback<image.PixelMap>): void {
  const system = output as Object as SystemPhotoOutput;
  if (system.isQuickThumbnailSupported()) {
    system.enableQuickThumbnail(true);
    system.on('quickThumbnail', listener);
  }
}

/** Call between `addOutput` and `commitConfig`. Returns whether the camera defers. */
export function listenForProxies(output: camera.PhotoOutput, listener: AsyncCallback<PhotoProxy>): boolean {
  const system = output as Object as SystemPhotoOutput;
  const supported = system.isDeferredImageDeliverySupported(DEFER_PHOTOS);
  if (supported) {
    system.deferImageDelivery(DEFER_PHOTOS);
    system.on('deferredPhotoProxyAvailable', listener);
  }
  return supported;
}

export function proxyRequest(context: common.Context, proxy: PhotoProxy): photoAccessHelper.MediaAssetChangeRequest {
  const request = photoAccessHelper.MediaAssetChangeRequest.createAssetRequest(
    context,
    photoAccessHelper.PhotoType.IMAGE,
    'jpg',
  );
  (request as Object as SystemChangeRequest).addResource(PHOTO_PROXY_RESOURCE, proxy);
  return request;
}
