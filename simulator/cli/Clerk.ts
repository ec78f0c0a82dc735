import { UserError } from '../core/UserError';
import { Pickers } from '../kits/files/Pickers';
import { UserFiles } from '../kits/files/UserFiles';
import type { Operator } from './Operator';

const MOST_PICKED = 500;
/** For one page, on a slow machine. A job that makes progress is waited for however long it takes. */
const PATIENCE_MS = 120_000;
const TROUBLE = ['tooManyPages', 'documentStorageFull', 'documentFailed'];

/** Works the app's documents as a person would. */
export class Clerk {
  constructor(
    private readonly app: Operator,
    private readonly onProgress: (text: string) => void = () => undefined,
  ) {}

  async openLibrary(): Promise<void> {
    await this.app.ui.tap('mode-scan');
    await this.app.ui.tap('library');
  }

  /** From the library, makes a document of files of the host, and stays on its screen. */
  async import(files: string[]): Promise<void> {
    for (let first = 0; first < files.length; first += MOST_PICKED) {
      this.app.machine.service(Pickers).pick(files.slice(first, first + MOST_PICKED));
      await this.app.ui.tap(first === 0 ? 'import' : 'add-pages');
      await this.runJob('from-files', 'import');
    }
  }

  /** From a document's screen. Gives the host's path of the file. */
  async savePdf(): Promise<string> {
    const { machine, ui } = this.app;
    const files = machine.service(UserFiles);
    const before = new Set(files.list());
    const notices = this.app.logged('notice:').length;
    machine.dialogs.automatic.set('save-file', 'Save');
    if (!ui.find('save-pdf')) {
      await ui.tap('export');
    }
    await this.runJob('save-pdf', 'export');
    const outcome = (): string | undefined =>
      this.app
        .logged('notice:')
        .slice(notices)
        .find((notice) => notice === 'pdfSaved' || TROUBLE.includes(notice));
    await ui.until('the saved PDF', outcome, PATIENCE_MS);
    await this.complainOfTrouble(notices);
    return ui.until('the file', () => files.list().find((path) => !before.has(path)));
  }

  private async runJob(button: string, kind: string): Promise<void> {
    const { ui } = this.app;
    const notices = this.app.logged('notice:').length;
    const endings = (): number => this.app.logged(`${kind} ended`).length;
    const before = endings();
    await ui.tap(button);
    for (let shown: string | undefined; endings() === before;) {
      const changed = (): boolean => endings() > before || ui.find('progress')?.text !== shown;
      await ui.until(`the ${kind}`, changed, PATIENCE_MS);
      shown = ui.find('progress')?.text;
      this.onProgress(shown === undefined ? '' : `${ui.texts('sheet')[0]}: ${shown}`);
    }
    await this.complainOfTrouble(notices);
  }

  private async complainOfTrouble(firstNotice: number): Promise<void> {
    const { ui } = this.app;
    await ui.settle();
    const notices = this.app.logged('notice:').slice(firstNotice);
    const notice = notices.find((each) => TROUBLE.includes(each));
    const complaints = ui.texts(notice === undefined ? 'refusals' : `notice-${notice}`);
    if (complaints.length > 0 || notice !== undefined) {
      throw new UserError(`The app says: ${complaints.join(' ') || notice}`);
    }
  }
}
