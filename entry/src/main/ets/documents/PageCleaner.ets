import { writeAtomically } from '../platform/Files';
import { Point } from '../platform/Geometry';
import { Serial } from '../platform/Serial';
import { Page, Quality } from './DocumentRecord';
import { findCorners, renderPage } from './PageImage';
import { decodePhoto } from './PhotoFile';
import { ScanDocument } from './ScanDocument';

/** Makes pages of photos, one at a time: each takes over 100 MB while it is worked on. */
export class PageCleaner {
  private readonly work: Serial = new Serial();

  /** Brings the page's stored image and thumbnail up to date with its edits. */
  clean(document: ScanDocument, pageId: number): Promise<void> {
    return this.work.run(async (): Promise<void> => {
      const page = document.page(pageId);
      if (page !== undefined && page.cleaned !== page.revision) {
        document.failedPages = document.failedPages.filter((id) => id !== pageId);
        try {
          await this.store(document, page);
        } catch (error) {
          document.failedPages = document.failedPages.concat([pageId]);
          throw error as Error;
        }
      }
    });
  }

  /** The page's image at any quality, which is not stored. */
  render(document: ScanDocument, page: Page, quality: Quality): Promise<ArrayBuffer> {
    return this.work.run(async (): Promise<ArrayBuffer> => {
      const photo = await decodePhoto(document.folder.photoOf(page.id));
      const corners = page.corners.length > 0 ? page.corners : await findCorners(photo);
      return (await renderPage(photo, corners, page.filter, quality)).page;
    });
  }

  /** The corners that the detector gives, whatever the user has made of them since. */
  find(document: ScanDocument, pageId: number): Promise<Point[]> {
    return this.work.run(async (): Promise<Point[]> => findCorners(await decodePhoto(document.folder.photoOf(pageId))));
  }

  idle(): Promise<void> {
    return this.work.run(() => Promise.resolve());
  }

  private async store(document: ScanDocument, page: Page): Promise<void> {
    const folder = document.folder;
    const photo = await decodePhoto(folder.photoOf(page.id));
    const corners = page.corners.length > 0 ? page.corners : await findCorners(photo);
    const rendered = await renderPage(photo, corners, page.filter, 'standard');
    await writeAtomically(folder.imageOf(page.id, page.revision), rendered.page);
    await writeAtomically(folder.thumbnailOf(page.id, page.revision), rendered.thumbnail);
    // The page may have been edited again meanwhile, or removed.
    let superseded = page.revision;
    await document.changePage(page.id, (draft) => {
      draft.corners = draft.revision === page.revision ? corners : draft.corners;
      superseded = draft.cleaned;
      draft.cleaned = page.revision;
    });
    await folder.discard(superseded > 0 ? folder.cleanedFiles(page.id, superseded) : []);
  }
}
