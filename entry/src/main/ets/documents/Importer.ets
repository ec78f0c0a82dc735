import { fileIo } from '@kit.CoreFileKit';
import { replaceFile, withFile } from '../platform/Files';
import { attempt, logFailure } from '../platform/Log';
import { MOST_PAGES } from './DocumentRecord';
import { Job } from './Job';
import { PageCleaner } from './PageCleaner';
import { checkPhoto } from './PhotoFile';
import { DocumentError, Problem, problemOf } from './Problem';
import { ScanDocument } from './ScanDocument';

/** A file that did not become a page. */
export interface Refusal {
  name: string;
  problem: Problem;
}

export function nameIn(uri: string): string {
  const name = uri.slice(uri.lastIndexOf('/') + 1);
  return attempt('decoding a file name', () => decodeURIComponent(name)) ?? name;
}

async function importPage(document: ScanDocument, uri: string, cleaner: PageCleaner): Promise<void> {
  await checkPhoto(uri);
  const id = await document.addPage((path) =>
    withFile(uri, fileIo.OpenMode.READ_ONLY, (from) => replaceFile(path, (to) => fileIo.copyFile(from, to))),
  );
  try {
    await cleaner.clean(document, id);
  } catch (error) {
    // The header was sound and the rest is not. Any other failure leaves the page, to be cleaned later.
    const page = document.page(id);
    if (page !== undefined && problemOf(error) === 'damagedImage') {
      await document.removePage(id);
      await document.erasePage(page);
      throw error as Error;
    }
    logFailure('cleaning a page', error);
  }
}

/** Adds the files as pages, in order. One that is refused costs no other, and a cancel keeps those that are done. */
export async function importPages(
  document: ScanDocument,
  uris: string[],
  cleaner: PageCleaner,
  job: Job,
): Promise<Refusal[]> {
  if (document.pages.length + uris.length > MOST_PAGES) {
    throw new DocumentError('tooManyPages');
  }
  const refusals: Refusal[] = [];
  job.total = uris.length;
  for (job.done = 0; job.done < uris.length && !job.cancelled; job.done++) {
    const uri = uris[job.done];
    try {
      await importPage(document, uri, cleaner);
    } catch (error) {
      logFailure('importing a file', error);
      refusals.push({ name: nameIn(uri), problem: problemOf(error) });
    }
  }
  return refusals;
}
