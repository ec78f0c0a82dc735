import { basename, extname, resolve } from 'node:path';
import type photoAccessHelper from '@ohos.file.photoAccessHelper';
import type picker from '@ohos.file.picker';
import type { Machine } from '../../core/Machine';
import { businessError } from '../businessError';
import { Gallery } from '../gallery/Gallery';
import { notModelled, onlyOptions, standIn, standInClass } from '../standIn';
import { withFileErrors } from './fileError';
import { UserFiles } from './UserFiles';

const CANCEL = 'Cancel';
const MOST_AT_ONCE = 500;
const USUAL_PHOTOS = 50;
const NEWEST_OFFERED = 8;

/** The system's file and photo pickers. A cancel is no error: it gives an empty list. */
export class Pickers {
  private readonly files: UserFiles;
  private readonly answers: string[][] = [];

  constructor(private readonly machine: Machine) {
    this.files = machine.service(UserFiles);
  }

  /** The user picks these files of the host, in the picker that is open or else in the next. None is a cancel. */
  pick(hostPaths: string[]): void {
    this.answers.push(hostPaths.map((path) => resolve(path)));
    this.machine.dialogs.open
      .peek()
      .find((dialog) => dialog.kind === 'pick')
      ?.answer(CANCEL);
  }

  async selectDocuments(options: picker.DocumentSelectOptions = {}): Promise<string[]> {
    onlyOptions(this.machine, 'DocumentSelectOptions', options, ['maxSelectNumber', 'fileSuffixFilters']);
    await this.machine.calls.enterAsync('picker.DocumentViewPicker.select', businessError, options);
    // A filter reads `.a,.b` or `Description|.a,.b`.
    const suffixes = options.fileSuffixFilters?.flatMap((filter) => filter.replace(/^.*\|/, '').split(','));
    const offered = this.files.list().filter((path) => suffixes?.includes(extname(path).toLowerCase()) ?? true);
    const paths = await this.choose('Choose a file', offered, options.maxSelectNumber ?? 1);
    return paths.map((path) => this.files.grantDocument(path, path.startsWith(this.files.folder)));
  }

  async selectPhotos(options: photoAccessHelper.PhotoSelectOptions = {}): Promise<object> {
    onlyOptions(this.machine, 'PhotoSelectOptions', options, ['maxSelectNumber', 'MIMEType']);
    await this.machine.calls.enterAsync('photoAccessHelper.PhotoViewPicker.select', businessError, options);
    const photos = this.machine
      .service(Gallery)
      .list()
      .flatMap((asset) => (asset.type === 'image' ? [asset.hostPath] : []));
    const paths = await this.choose('Choose a photo', photos, options.maxSelectNumber ?? USUAL_PHOTOS);
    const photoUris = paths.map((path) => this.files.grantPhoto(path));
    return standIn(this.machine, 'photoAccessHelper.PhotoSelectResult', { photoUris });
  }

  /** Makes an empty file. The app writes the bytes itself. */
  async save(options: picker.DocumentSaveOptions = {}): Promise<string[]> {
    onlyOptions(this.machine, 'DocumentSaveOptions', options, ['newFileNames']);
    if (options.newFileNames?.length !== 1) {
      throw notModelled(this.machine, 'DocumentViewPicker.save with other than one file name');
    }
    const [name] = options.newFileNames;
    await this.machine.calls.enterAsync('picker.DocumentViewPicker.save', businessError, name);
    if (/[\\/:*?"<>|\0]|^\./.test(name)) {
      throw this.machine.ledger.violation(`The save picker does not accept the name ${JSON.stringify(name)}`);
    }
    if ((await this.machine.dialogs.ask('save-file', `Save ${name}?`, ['Save', CANCEL])) !== 'Save') {
      return [];
    }
    const created = withFileErrors(() => this.files.create(name));
    return [this.files.grantDocument(created, true)];
  }

  private async choose(title: string, offered: string[], most: number): Promise<string[]> {
    if (most > MOST_AT_ONCE) {
      throw this.machine.ledger.violation(`A picker gives at most ${MOST_AT_ONCE} files at once, not ${most}`);
    }
    const names = offered.slice(-NEWEST_OFFERED).map((path) => basename(path));
    const choice = this.answers.length > 0 ? CANCEL : await this.machine.dialogs.ask('pick', title, [...names, CANCEL]);
    return (this.answers.shift() ?? offered.filter((path) => basename(path) === choice)).slice(0, most);
  }
}

export function pickerModule(machine: Machine): object {
  const pickers = machine.service(Pickers);
  return standIn(machine, 'picker', {
    DocumentViewPicker: standInClass(machine, 'picker.DocumentViewPicker', () => ({
      select: (options?: picker.DocumentSelectOptions) => pickers.selectDocuments(options),
      save: (options?: picker.DocumentSaveOptions) => pickers.save(options),
    })),
  });
}

export function photoViewPickerClass(machine: Machine): object {
  return standInClass(machine, 'photoAccessHelper.PhotoViewPicker', () => ({
    select: (options?: photoAccessHelper.PhotoSelectOptions) => machine.service(Pickers).selectPhotos(options),
  }));
}
