import { util } from '@kit.ArkTS';
import { fileIo, fileUri } from '@kit.CoreFileKit';
import { ensureFolder, replaceFile, UNFINISHED_SUFFIX } from '../platform/Files';
import { attemptAsync } from '../platform/Log';
import { Serial } from '../platform/Serial';
import { copyInto, nameOf } from './UserFile';

export interface ShelvedFile {
  name: string;
  uri: string;
  folder: string;
}

/** The app's own copies of protected files. Each has a folder to itself, so that it keeps its name. */
@ObservedV2
export class Shelf {
  /** By name. */
  @Trace files: ShelvedFile[] = [];
  private readonly root: string;
  private readonly changes: Serial = new Serial();

  constructor(filesDir: string) {
    this.root = `${filesDir}/protected-v1`;
  }

  load(): Promise<void> {
    return this.changes.run(async (): Promise<void> => {
      ensureFolder(this.root);
      const files: ShelvedFile[] = [];
      for (const id of await fileIo.listFile(this.root)) {
        const folder = `${this.root}/${id}`;
        const name = (await fileIo.listFile(folder)).find((each) => each !== UNFINISHED_SUFFIX);
        if (name === undefined) {
          await attemptAsync('removing an unfinished copy', () => fileIo.rmdir(folder));
        } else {
          files.push(shelved(folder, name));
        }
      }
      this.show(files);
    });
  }

  add(uri: string): Promise<ShelvedFile> {
    return this.changes.run(async (): Promise<ShelvedFile> => {
      // A URI may hide a slash in its last part.
      const file = shelved(`${this.root}/${util.generateRandomUUID()}`, nameOf(uri).replace(/\//g, '-'));
      ensureFolder(file.folder);
      await replaceFile(
        `${file.folder}/${file.name}`,
        (fd) => copyInto(fd, uri),
        `${file.folder}/${UNFINISHED_SUFFIX}`,
      );
      this.show(this.files.concat([file]));
      return file;
    });
  }

  remove(file: ShelvedFile): Promise<void> {
    return this.changes.run(async (): Promise<void> => {
      await fileIo.rmdir(file.folder);
      this.show(this.files.filter((other) => other.uri !== file.uri));
    });
  }

  private show(files: ShelvedFile[]): void {
    this.files = files.sort((a, b) => a.name.localeCompare(b.name) || a.folder.localeCompare(b.folder));
  }
}

function shelved(folder: string, name: string): ShelvedFile {
  return { name, folder, uri: fileUri.getUriFromPath(`${folder}/${name}`) };
}
