import { fileIo } from '@kit.CoreFileKit';
import { ensureFolder } from '../platform/Files';
import { attemptAsync } from '../platform/Log';
import { Serial } from '../platform/Serial';
import { fileNameFor } from './FileName';
import { ScanDocument } from './ScanDocument';

/** Where a PDF waits to be saved, or to be read by another app. Each document has a folder, so titles cannot clash. */
export class Outbox {
  private readonly root: string;
  private readonly changes: Serial = new Serial();

  constructor(cacheDir: string) {
    this.root = `${cacheDir}/exports`;
  }

  /** The path for the document's next PDF. Its last one goes. */
  async pathFor(document: ScanDocument): Promise<string> {
    await this.clear(document.id);
    ensureFolder(`${this.root}/${document.id}`);
    return `${this.root}/${document.id}/${fileNameFor(document.title, '.pdf')}`;
  }

  /** Removes the PDF of one document, or of all. */
  clear(documentId?: string): Promise<void> {
    const folder = documentId === undefined ? this.root : `${this.root}/${documentId}`;
    return this.changes.run(async (): Promise<void> => {
      await attemptAsync('removing exported files', async (): Promise<void> => {
        if (await fileIo.access(folder)) {
          await fileIo.rmdir(folder);
        }
      });
    });
  }
}
