import { util } from '@kit.ArkTS';
import { fileIo } from '@kit.CoreFileKit';
import { ensureFolder, UNFINISHED_SUFFIX } from '../platform/Files';
import { attemptAsync } from '../platform/Log';
import { Serial } from '../platform/Serial';
import { DocumentFolder } from './DocumentFolder';
import { newRecord } from './DocumentRecord';
import { ScanDocument } from './ScanDocument';

/** A serial number, which orders the documents whatever the clock says, and a random part, for other devices. */
const ID = /^\d{8}-[0-9a-f]{8}$/;
const DELETED_SUFFIX = '.deleted';
const READS_AT_ONCE = 16;

/**
 * All documents. There is no index to go stale or be damaged: the folders' names are the list, and a document is
 * read when it is first shown. So opening the library costs one listing, however many there are.
 */
@ObservedV2
export class Library {
  /** Newest first. */
  @Trace ids: string[] = [];
  @Trace opened: boolean = false;
  private readonly root: string;
  private readonly known: Map<string, ScanDocument> = new Map();
  private readonly changes: Serial = new Serial();
  private lastSerial: number = 0;

  constructor(filesDir: string) {
    this.root = `${filesDir}/documents`;
  }

  /** Lists the documents, the first time that it succeeds. */
  open(): Promise<void> {
    return this.changes.run(() => this.list());
  }

  /** Always the same object for an id. `load` it before use. */
  document(id: string): ScanDocument {
    const document = this.known.get(id) ?? new ScanDocument(id, this.pathOf(id));
    this.known.set(id, document);
    return document;
  }

  create(title: string): Promise<ScanDocument> {
    return this.changes.run(async (): Promise<ScanDocument> => {
      await this.list();
      const id = this.nextId(util.generateRandomUUID().slice(0, 8));
      const unfinished = this.pathOf(id) + UNFINISHED_SUFFIX;
      await fileIo.mkdir(unfinished);
      await new DocumentFolder(unfinished).write(newRecord(title, Date.now()));
      await fileIo.rename(unfinished, this.pathOf(id));
      await this.document(id).load();
      this.ids = [id].concat(this.ids);
      return this.document(id);
    });
  }

  /** Moves in a folder that holds a whole document. `tag` is the random part of its id: eight hex digits. */
  adopt(folder: string, tag: string): Promise<void> {
    return this.changes.run(async (): Promise<void> => {
      await this.list();
      const id = this.nextId(tag);
      await fileIo.rename(folder, this.pathOf(id));
      this.ids = [id].concat(this.ids);
    });
  }

  /** Its files stay for `restore`, until `erase` or the next start of the app. */
  remove(id: string): Promise<void> {
    return this.changes.run(async (): Promise<void> => {
      await fileIo.rename(this.pathOf(id), this.pathOf(id) + DELETED_SUFFIX);
      this.ids = this.ids.filter((other) => other !== id);
    });
  }

  restore(id: string): Promise<void> {
    return this.changes.run(async (): Promise<void> => {
      await fileIo.rename(this.pathOf(id) + DELETED_SUFFIX, this.pathOf(id));
      this.ids = this.ids.concat([id]).sort().reverse();
    });
  }

  /** Only a document that has been removed is erased. */
  erase(id: string): Promise<void> {
    return this.changes.run(async (): Promise<void> => {
      await fileIo.rmdir(this.pathOf(id) + DELETED_SUFFIX);
      this.known.delete(id);
    });
  }

  /** The ids of the documents whose titles hold every word of `query`, in any case or width of letter. */
  async search(query: string): Promise<string[]> {
    const plain = (text: string): string => text.normalize('NFKC').toLowerCase();
    const words = plain(query).split(/\s+/);
    const documents = this.ids.map((id) => this.document(id));
    for (let first = 0; first < documents.length; first += READS_AT_ONCE) {
      await Promise.all(documents.slice(first, first + READS_AT_ONCE).map((document) => document.load()));
    }
    return documents.filter((each) => words.every((word) => plain(each.title).includes(word))).map((each) => each.id);
  }

  private nextId(tag: string): string {
    return `${String(++this.lastSerial).padStart(8, '0')}-${tag}`;
  }

  private pathOf(id: string): string {
    return `${this.root}/${id}`;
  }

  private async list(): Promise<void> {
    if (this.opened) {
      return;
    }
    ensureFolder(this.root);
    const names = await fileIo.listFile(this.root);
    this.lastSerial = names.reduce(
      (last, name) => Math.max(last, Number(/^\d{8}-/.test(name) ? name.slice(0, 8) : 0)),
      0,
    );
    this.ids = names
      .filter((name) => ID.test(name))
      .sort()
      .reverse();
    this.opened = true;
    for (const name of names.filter((each) => each.endsWith(DELETED_SUFFIX) || each.endsWith(UNFINISHED_SUFFIX))) {
      await attemptAsync('erasing a deleted document', () => fileIo.rmdir(this.pathOf(name)));
    }
  }
}
