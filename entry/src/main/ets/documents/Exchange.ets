import { common, Want, wantConstant } from '@kit.AbilityKit';
import { fileIo, fileUri, picker } from '@kit.CoreFileKit';
import { photoAccessHelper } from '@kit.MediaLibraryKit';
import { withFile } from '../platform/Files';
import { attemptAsync } from '../platform/Log';

export type ImportSource = 'photos' | 'files';

/** As many as the system's pickers give at once. */
const MOST_PICKED = 500;

/** The ways in and out of the app's sandbox. None needs a permission: the user's choice is the grant. */
export class Exchange {
  private readonly context: common.UIAbilityContext;

  constructor(context: common.UIAbilityContext) {
    this.context = context;
  }

  /** URIs, in the order picked. Files are not filtered by suffix, because an image may have any name. */
  async pickImages(source: ImportSource): Promise<string[]> {
    if (source === 'files') {
      return new picker.DocumentViewPicker(this.context).select({ maxSelectNumber: MOST_PICKED });
    }
    const options: photoAccessHelper.PhotoSelectOptions = {
      MIMEType: photoAccessHelper.PhotoViewMIMETypes.IMAGE_TYPE,
      maxSelectNumber: MOST_PICKED,
    };
    return (await new photoAccessHelper.PhotoViewPicker().select(options)).photoUris;
  }

  /** Copies a file, under its own name, to where the user says. Resolves to false if they cancel. */
  async save(path: string): Promise<boolean> {
    const name = path.slice(path.lastIndexOf('/') + 1);
    const uris = await new picker.DocumentViewPicker(this.context).save({ newFileNames: [name] });
    if (uris.length === 0) {
      return false;
    }
    const mode = fileIo.OpenMode.WRITE_ONLY | fileIo.OpenMode.TRUNC;
    try {
      await withFile(path, fileIo.OpenMode.READ_ONLY, (from) =>
        withFile(uris[0], mode, async (to: number): Promise<void> => {
          await fileIo.copyFile(from, to);
          await fileIo.fsync(to);
        }),
      );
      return true;
    } catch (error) {
      // The grant allows no rename and no delete, and an empty file is better than a part that passes for the whole.
      await attemptAsync<void>('emptying a part of a PDF', () =>
        withFile<void>(uris[0], mode, () => Promise.resolve()),
      );
      throw error as Error;
    }
  }

  /** Lets the user choose an app to give the PDF to. Rejects if there is none. */
  share(path: string): Promise<void> {
    const want: Want = {
      action: 'ohos.want.action.sendData',
      uri: fileUri.getUriFromPath(path),
      type: 'application/pdf',
      flags: wantConstant.Flags.FLAG_AUTH_READ_URI_PERMISSION,
    };
    return this.context.startAbility(want);
  }
}
