import { util } from '@kit.ArkTS';
import { fileIo } from '@kit.CoreFileKit';
import { replaceFile, UNFINISHED_SUFFIX, withFile } from '../platform/Files';
import { attemptAsync } from '../platform/Log';
import { isWholePhoto } from './Corners';
import { Page, Quality } from './DocumentRecord';
import { Job } from './Job';
import { PageCleaner } from './PageCleaner';
import { PdfImage, pdfImageOf } from './pdf/PdfImage';
import { PdfWriter } from './pdf/PdfWriter';
import { sheetFor } from './pdf/PaperSheet';
import { DocumentError } from './Problem';
import { ScanDocument } from './ScanDocument';

/** The images of a document's pages. Each is good until the next is asked for: they share one buffer. */
class PageImages {
  private readonly document: ScanDocument;
  private readonly cleaner: PageCleaner;
  private buffer: ArrayBuffer = new ArrayBuffer(0);

  constructor(document: ScanDocument, cleaner: PageCleaner) {
    this.document = document;
    this.cleaner = cleaner;
  }

  /** The stored image and the photo each stand in for the other, if one is damaged. */
  async of(page: Page, quality: Quality): Promise<PdfImage | undefined> {
    return quality === 'standard'
      ? ((await this.stored(page)) ?? (await this.rendered(page, quality)))
      : ((await this.rendered(page, quality)) ?? (await this.stored(page)));
  }

  private async rendered(page: Page, quality: Quality): Promise<PdfImage | undefined> {
    const file = await attemptAsync('rendering a page', () => this.cleaner.render(this.document, page, quality));
    return file === undefined ? undefined : pdfImageOf(new Uint8Array(file));
  }

  private async stored(page: Page): Promise<PdfImage | undefined> {
    if (page.cleaned !== page.revision) {
      return undefined;
    }
    const path = this.document.folder.imageOf(page.id, page.cleaned);
    return attemptAsync('reading a page', () => withFile(path, fileIo.OpenMode.READ_ONLY, (fd) => this.read(fd)));
  }

  private async read(fd: number): Promise<PdfImage | undefined> {
    const size = (await fileIo.stat(fd)).size;
    if (size > this.buffer.byteLength) {
      this.buffer = new ArrayBuffer(2 * size);
    }
    return pdfImageOf(new Uint8Array(this.buffer, 0, await fileIo.read(fd, this.buffer)));
  }
}

/**
 * Writes a document that has pages as a PDF, in its own paper and quality. `path` appears only when the file is whole.
 * Rejects with what `problemOf` can name.
 */
export async function exportPdf(
  document: ScanDocument,
  path: string,
  cleaner: PageCleaner,
  job: Job = new Job(),
): Promise<void> {
  await document.load();
  const record = document.record;
  if (document.state !== 'ready' || record.pages.length === 0) {
    throw new DocumentError('failed');
  }
  job.total = record.pages.length;
  const images = new PageImages(document, cleaner);
  const fill = async (fd: number): Promise<void> => {
    const pdf = new PdfWriter(fd);
    for (job.done = 0; job.done < job.total; job.done++) {
      const listed = record.pages[job.done];
      await attemptAsync('cleaning a page', () => cleaner.clean(document, listed.id));
      const page = document.page(listed.id) ?? listed;
      const image = await images.of(page, record.quality);
      job.throwIfCancelled();
      if (image === undefined) {
        throw new DocumentError('unreadablePage', job.done + 1);
      }
      const sheet = sheetFor({ width: image.width, height: image.height }, record.paper, !isWholePhoto(page.corners));
      await pdf.addPage(image, sheet, page.turn);
    }
    await pdf.finish(record.title, record.created);
  };
  // A name of its own, because the final one may already be as long as a name can be.
  await replaceFile(
    path,
    fill,
    `${path.slice(0, path.lastIndexOf('/'))}/${util.generateRandomUUID()}${UNFINISHED_SUFFIX}`,
  );
}
