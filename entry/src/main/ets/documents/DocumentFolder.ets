import { fileIo } from '@kit.CoreFileKit';
import { removeIfPresent, UNFINISHED_SUFFIX, writeAtomically } from '../platform/Files';
import { attemptAsync } from '../platform/Log';
import { DocumentRecord, FORMAT_VERSION, newPage, Page, parseRecord } from './DocumentRecord';

const RECORD = 'document.json';
const PAGE_FILE = /^\d+(\.photo|-\d+\.(page|thumb))$/;

/** The files of one document. */
export class DocumentFolder {
  readonly path: string;

  constructor(path: string) {
    this.path = path;
  }

  /** Byte for byte what the camera or the picker gave. */
  photoOf(pageId: number): string {
    return `${this.path}/${pageId}.photo`;
  }

  /** A JPEG, or a PNG of one bit. Its name changes with its contents, so no cache can show a stale one. */
  imageOf(pageId: number, revision: number): string {
    return `${this.path}/${pageId}-${revision}.page`;
  }

  thumbnailOf(pageId: number, revision: number): string {
    return `${this.path}/${pageId}-${revision}.thumb`;
  }

  cleanedFiles(pageId: number, revision: number): string[] {
    return [this.imageOf(pageId, revision), this.thumbnailOf(pageId, revision)];
  }

  filesOf(page: Page): string[] {
    return this.cleanedFiles(page.id, page.cleaned).concat([this.photoOf(page.id)]);
  }

  write(record: DocumentRecord): Promise<void> {
    return writeAtomically(`${this.path}/${RECORD}`, JSON.stringify(record));
  }

  /** A file that stays is only waste, which the next `read` clears. */
  async discard(paths: string[]): Promise<void> {
    for (const path of paths) {
      await attemptAsync('removing a file of a page', () => removeIfPresent(path));
    }
  }

  /** Reads the record and squares it with the files, which a kill or damage may have left otherwise. */
  async read(): Promise<DocumentRecord> {
    const names = await fileIo.listFile(this.path);
    const record = parseRecord(names.includes(RECORD) ? await fileIo.readText(`${this.path}/${RECORD}`) : '');
    if (record.version > FORMAT_VERSION) {
      return record;
    }
    record.version = FORMAT_VERSION;
    const present = new Set<string>(names.map((name) => `${this.path}/${name}`));
    this.adoptPhotos(record, names, present);
    for (const page of record.pages) {
      page.cleaned = this.cleanedFiles(page.id, page.cleaned).every((path) => present.has(path)) ? page.cleaned : 0;
    }
    const wanted = new Set<string>(record.pages.flatMap((page) => this.filesOf(page)));
    const ours = names.filter((name) => PAGE_FILE.test(name) || name.endsWith(UNFINISHED_SUFFIX));
    await this.discard(ours.map((name) => `${this.path}/${name}`).filter((path) => !wanted.has(path)));
    return record;
  }

  /** A photo that the record does not list is a deleted page if the record knew of it, and otherwise a new one. */
  private adoptPhotos(record: DocumentRecord, names: string[], present: Set<string>): void {
    const listed = new Set<number>(record.pages.map((page) => page.id));
    const agrees = record.pages.every((page) => present.has(this.photoOf(page.id)));
    const ids = names.filter((name) => /^[1-9]\d{0,13}\.photo$/.test(name)).map((name) => Number.parseInt(name));
    const adopted = ids.filter((id) => !listed.has(id) && (id >= record.nextPageId || !agrees));
    record.pages = record.pages.concat(adopted.sort((a, b) => a - b).map((id) => newPage(id)));
    record.nextPageId = record.pages.reduce(
      (next, page) => Math.max(next, page.id + 1),
      Math.max(1, record.nextPageId),
    );
  }
}
