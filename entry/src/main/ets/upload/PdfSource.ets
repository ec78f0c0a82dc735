import { fileIo } from '@kit.CoreFileKit';
import { exportPdf } from '../documents/Exporter';
import { PageCleaner } from '../documents/PageCleaner';
import { problemOf } from '../documents/Problem';
import { ScanDocument } from '../documents/ScanDocument';
import { describeError } from '../platform/Errors';
import { ensureFolder, withFile } from '../platform/Files';
import { attemptAsync } from '../platform/Log';
import { UploadError } from './UploadProblem';
import { MOST_UPLOAD_BYTES } from './WebDavFolder';

async function readWhole(fd: number): Promise<ArrayBuffer> {
  const size = (await fileIo.stat(fd)).size;
  if (size > MOST_UPLOAD_BYTES) {
    throw new UploadError('tooLarge');
  }
  const bytes = new ArrayBuffer(size);
  if ((await fileIo.read(fd, bytes)) !== size) {
    throw new Error('the disk gave only a part of the file');
  }
  return bytes;
}

/** Makes a document's PDF afresh for each try. The same pages give the same bytes, so no copy has to be kept. */
export class PdfSource {
  private readonly folder: string;
  private readonly cleaner: PageCleaner;

  constructor(cacheDir: string, cleaner: PageCleaner) {
    this.folder = `${cacheDir}/upload`;
    this.cleaner = cleaner;
  }

  async bytesOf(document: ScanDocument): Promise<ArrayBuffer> {
    const path = `${this.folder}/document.pdf`;
    try {
      ensureFolder(this.folder);
      await exportPdf(document, path, this.cleaner);
      return await withFile(path, fileIo.OpenMode.READ_ONLY, readWhole);
    } catch (error) {
      const problem = problemOf(error) === 'storageFull' ? 'storageFull' : 'exportFailed';
      throw error instanceof UploadError ? error : new UploadError(problem, describeError(error));
    } finally {
      await this.clear();
    }
  }

  /** Also for the start of the app, after a kill. */
  async clear(): Promise<void> {
    await attemptAsync('removing the PDF of an upload', async (): Promise<void> => {
      if (await fileIo.access(this.folder)) {
        await fileIo.rmdir(this.folder);
      }
    });
  }
}
