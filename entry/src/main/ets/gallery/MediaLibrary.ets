import { common } from '@kit.AbilityKit';
import { dataSharePredicates } from '@kit.ArkData';
import { fileIo } from '@kit.CoreFileKit';
import { photoAccessHelper } from '@kit.MediaLibraryKit';
import { PhotoProxy, proxyRequest } from '../camera/SystemCalls';
import { withFile } from '../platform/Files';
import { attempt, attemptAsync, logFailure } from '../platform/Log';
import { extensionOf, Shot, titleOf, uriOf } from './Shot';

/** The gallery of OpenHarmony. Where it is not installed, the app's own viewer opens. */
const GALLERY_BUNDLE = 'com.ohos.photos';

/** The system's gallery, used as a normal app may: without a permission, on what the app itself made. */
export class MediaLibrary {
  private readonly context: common.UIAbilityContext;
  private connection: photoAccessHelper.PhotoAccessHelper | undefined = undefined;

  constructor(context: common.UIAbilityContext) {
    this.context = context;
  }

  /** Connects on first use, which keeps it off the path to the first frame. */
  private get access(): photoAccessHelper.PhotoAccessHelper {
    this.connection = this.connection ?? photoAccessHelper.getPhotoAccessHelper(this.context);
    return this.connection;
  }

  /** This resolves even when the saving failed. Only `contains` can tell. */
  async saveCameraPhoto(asset: photoAccessHelper.PhotoAsset): Promise<void> {
    const request = new photoAccessHelper.MediaAssetChangeRequest(asset);
    request.saveCameraPhoto();
    await this.access.applyChanges(request);
  }

  async saveProxy(proxy: PhotoProxy): Promise<photoAccessHelper.PhotoAsset> {
    const request = proxyRequest(this.context, proxy);
    await this.access.applyChanges(request);
    return request.getAsset();
  }

  /** Without the permission to read the gallery, finding nothing comes back as an error. */
  async contains(uri: string): Promise<boolean> {
    const predicates = new dataSharePredicates.DataSharePredicates();
    predicates.equalTo(photoAccessHelper.PhotoKeys.URI, uri);
    const found = await attemptAsync('finding a photo', () => this.access.getAssets({ fetchColumns: [], predicates }));
    const count = attempt('counting the photos found', () => found?.getCount()) ?? 0;
    found?.close();
    return count > 0;
  }

  /** Calls back with the quick image and then the final one, or once where the first is final. */
  async requestImages(
    asset: photoAccessHelper.PhotoAsset,
    onJpeg: (jpeg: ArrayBuffer | undefined) => void,
  ): Promise<void> {
    const options: photoAccessHelper.RequestOptions = { deliveryMode: photoAccessHelper.DeliveryMode.BALANCE_MODE };
    await photoAccessHelper.MediaAssetManager.requestImageData(this.context, asset, options, new JpegHandler(onJpeg));
  }

  /** Asks the user, then copies a kept file into the gallery. Resolves to undefined if they decline. */
  async saveWithConsent(kept: Shot): Promise<Shot | undefined> {
    const config: photoAccessHelper.PhotoCreationConfig = {
      title: titleOf(kept),
      fileNameExtension: extensionOf(kept.kind),
      photoType: kept.kind === 'video' ? photoAccessHelper.PhotoType.VIDEO : photoAccessHelper.PhotoType.IMAGE,
    };
    const uris = await this.access.showAssetsCreationDialog([uriOf(kept)], [config]);
    if (uris.length === 0) {
      return undefined;
    }
    // An entry that failed holds an error number in place of a URI.
    if (!String(uris[0]).startsWith('file://')) {
      throw new Error(`the gallery refused the file with ${uris[0]}`);
    }
    await withFile(
      kept.location,
      fileIo.OpenMode.READ_ONLY,
      (from: number): Promise<void> =>
        withFile(uris[0], fileIo.OpenMode.WRITE_ONLY, (to: number): Promise<void> => fileIo.copyFile(from, to)),
    );
    return { kind: kept.kind, location: uris[0] };
  }

  /** Resolves to whether a gallery app opened. */
  async show(uri: string): Promise<boolean> {
    try {
      await this.context.startAbility({
        action: 'ohos.want.action.viewData',
        bundleName: GALLERY_BUNDLE,
        abilityName: `${GALLERY_BUNDLE}.MainAbility`,
        uri,
        parameters: { 'uri': uri },
      });
      return true;
    } catch (error) {
      logFailure('opening the gallery', error);
      return false;
    }
  }

  async release(): Promise<void> {
    await attemptAsync('leaving the gallery', async (): Promise<void> => await this.connection?.release());
    this.connection = undefined;
  }
}

class JpegHandler implements photoAccessHelper.MediaAssetDataHandler<ArrayBuffer> {
  private readonly onJpeg: (jpeg: ArrayBuffer | undefined) => void;

  constructor(onJpeg: (jpeg: ArrayBuffer | undefined) => void) {
    this.onJpeg = onJpeg;
  }

  /** The data is undefined when the library could not read its file. */
  onDataPrepared(data: ArrayBuffer | undefined): void {
    this.onJpeg(data);
  }
}
