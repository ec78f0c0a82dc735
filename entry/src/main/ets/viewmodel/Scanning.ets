import { isWholePhoto } from '../documents/Corners';
import { MOST_PAGES, Page } from '../documents/DocumentRecord';
import { ScanDocument } from '../documents/ScanDocument';
import { writeAtomically } from '../platform/Files';
import { Notices } from '../platform/Notices';
import { Serial } from '../platform/Serial';
import { PageWatcher } from '../scan/PageWatcher';
import { Documents } from './Documents';
import { Route } from './Route';

interface AddedPage {
  document: ScanDocument;
  id: number;
}

/** Scan mode: where its photos go, and when it hands over to the document's screen. */
@ObservedV2
export class Scanning {
  /** The document that takes the photos. The first photo makes one, unless the user is adding to one. */
  @Trace document: ScanDocument | undefined = undefined;
  /** The page that the next photo replaces. */
  @Trace retaking: Page | undefined = undefined;
  /** Called when the user is done with a scan, once its photos are stored, and again if one comes late. */
  onFinished: (document: ScanDocument) => void = (): void => {};
  readonly watcher: PageWatcher = new PageWatcher();
  private finished: boolean = false;
  private readonly storing: Serial = new Serial();
  private readonly documents: Documents;
  private readonly route: Route;
  private readonly notices: Notices;

  constructor(documents: Documents, route: Route, notices: Notices) {
    this.documents = documents;
    this.route = route;
    this.notices = notices;
  }

  /** Scan mode is on screen. A finished scan lets go of its document only here, so that a late photo finds it. */
  resume(): void {
    if (this.finished || !this.documents.library.ids.includes(this.document?.id ?? '')) {
      this.aimAt(undefined, undefined);
    }
  }

  /** Ends the scan under way. Returns whether there was one. */
  end(): boolean {
    const document = this.document;
    if (document === undefined || this.finished) {
      return false;
    }
    this.finished = true;
    this.settled().then(() => this.onFinished(document));
    return true;
  }

  /** Goes to the camera: for a new document, for more pages, or to replace one. */
  continueWith(document: ScanDocument | undefined, retaking: Page | undefined): void {
    this.end();
    this.aimAt(document, retaking);
    this.watcher.forget();
    this.documents.sheet = undefined;
    this.route.show([]);
  }

  takeJpeg(jpeg: ArrayBuffer): void {
    this.documents.reported(async (): Promise<void> => {
      const added = await this.storing
        .run(() => this.store(jpeg))
        .catch((error: Error): AddedPage => {
          this.watcher.forget();
          throw error;
        });
      await this.documents.cleaner.clean(added.document, added.id);
      if (isWholePhoto(added.document.page(added.id)?.corners ?? [])) {
        this.notices.tell('noPageFound');
      }
    });
  }

  /** Ends the scan and shows its document. Returns whether there was one. */
  finish(): boolean {
    const ended = this.end();
    if (ended) {
      this.documents.openLibrary();
      this.documents.open(this.document as ScanDocument);
    }
    return ended;
  }

  settled(): Promise<void> {
    return this.storing.run(() => Promise.resolve());
  }

  private aimAt(document: ScanDocument | undefined, retaking: Page | undefined): void {
    this.document = document;
    this.retaking = retaking;
    this.finished = false;
  }

  private async store(jpeg: ArrayBuffer): Promise<AddedPage> {
    // A full document spills into a new one: a photo is never refused.
    if (this.document === undefined || this.document.pages.length >= MOST_PAGES) {
      this.end();
      this.aimAt(await this.documents.create(), undefined);
    }
    const document = this.document as ScanDocument;
    const id = await document.addPage((path) => writeAtomically(path, jpeg));
    if (this.finished) {
      this.onFinished(document);
    }
    const old = this.retaking;
    if (old !== undefined) {
      this.retaking = undefined;
      await this.replace(document, old, id);
    }
    return { document, id };
  }

  private async replace(document: ScanDocument, old: Page, id: number): Promise<void> {
    await document.replacePage(old.id, id);
    const restore = async (): Promise<void> => {
      const retaken = document.page(id);
      await document.restorePage(old, document.pages.length);
      await document.replacePage(id, old.id);
      this.documents.pageId = old.id;
      await document.erasePage(retaken ?? old);
    };
    this.documents.undo.offer({ what: 'retake', restore, erase: () => document.erasePage(old) });
    if (this.finish()) {
      this.documents.openPage(id);
    }
  }
}
