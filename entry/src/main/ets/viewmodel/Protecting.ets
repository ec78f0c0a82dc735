import { common } from '@kit.AbilityKit';
import { Dlp } from '../protection/Dlp';
import { requireProtected } from '../protection/Opening';
import { Refusal, Report } from '../protection/Outcome';
import { PlainCopy } from '../protection/PlainCopy';
import { Shelf, ShelvedFile } from '../protection/Shelf';
import { nameOf, pickFile, pickPlace, sizeOf, typeOf } from '../protection/UserFile';

/** A document of the library, as far as protecting it goes. */
export interface PlainScan {
  /** A safe file name that ends in `.pdf`, and leaves room for the suffix of a protected file. */
  name: string;
  writePdf: (path: string) => Promise<void>;
  erase: () => Promise<void>;
}

/** What the user is asked next: to begin, to point out the protected file, or what becomes of the plain pages. */
export type ProtectingStep = 'explain' | 'locate' | 'pages';

/**
 * The way from a plain file to a protected one. The system's manager does not say whether it made a file, or where,
 * so nothing is called protected until the user has pointed the file out and the system has examined it.
 */
@ObservedV2
export class Protecting {
  @Trace step: ProtectingStep | undefined = undefined;
  /** Of the plain file, and at the last step of the protected one. */
  @Trace name: string = '';
  result: ShelvedFile | undefined = undefined;
  private readonly context: common.UIAbilityContext;
  private readonly plainCopy: PlainCopy;
  private readonly shelf: Shelf;
  private readonly report: Report;
  private scan: PlainScan | undefined = undefined;
  private plainSize: number = 0;

  constructor(context: common.UIAbilityContext, plainCopy: PlainCopy, shelf: Shelf, report: Report) {
    this.context = context;
    this.plainCopy = plainCopy;
    this.shelf = shelf;
    this.report = report;
  }

  offer(scan: PlainScan): void {
    this.scan = scan;
    this.name = scan.name;
    this.step = 'explain';
  }

  finish(): void {
    this.step = undefined;
    this.scan = undefined;
    this.result = undefined;
  }

  async protectScan(dlp: Dlp): Promise<void> {
    const scan = this.scan as PlainScan;
    requireSupported(await dlp.supportedTypes(), scan.name);
    const place = await pickPlace(this.context, scan.name);
    if (place === undefined) {
      return;
    }
    try {
      this.plainSize = await this.plainCopy.place(place, scan.writePdf);
      await dlp.showManager(this.context, place, nameOf(place));
    } finally {
      await this.plainCopy.remove();
    }
    this.step = 'locate';
  }

  /** The file is the user's own, so it stays as it is. */
  async protectPicked(dlp: Dlp): Promise<void> {
    this.finish();
    const types = await dlp.supportedTypes();
    const uri = await pickFile(this.context, types);
    if (uri !== undefined) {
      this.name = nameOf(uri);
      requireSupported(types, this.name);
      this.plainSize = await sizeOf(uri);
      await dlp.showManager(this.context, uri, this.name);
      this.step = 'locate';
    }
  }

  async locate(dlp: Dlp): Promise<void> {
    const uri = await pickFile(this.context, [dlp.suffix()]);
    if (uri === undefined) {
      return;
    }
    await requireProtected(dlp, uri);
    // Only a sandbox can look inside. This much rules out a file that was cut short, and some wrong ones.
    if (typeOf(dlp.originalName(nameOf(uri))) !== typeOf(this.name) || (await sizeOf(uri)) < this.plainSize) {
      throw new Refusal('otherFile');
    }
    this.result = await this.shelf.add(uri);
    this.name = this.result.name;
    if (this.scan === undefined) {
      this.finish();
      this.report.tell('added');
    } else {
      this.step = 'pages';
    }
  }

  async erasePages(): Promise<void> {
    await (this.scan as PlainScan).erase();
    this.finish();
    this.report.tell('pagesDeleted');
  }
}

function requireSupported(types: string[], name: string): void {
  if (!types.some((type) => type.toLowerCase() === typeOf(name))) {
    throw new Refusal('unsupportedType');
  }
}
