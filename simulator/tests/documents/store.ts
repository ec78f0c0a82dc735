import assert from 'node:assert/strict';
import { Sandbox } from '../../kits';
import { UserFiles } from '../../kits/files/UserFiles';
import { AppProcess } from '../../runtime/AppProcess';
import { type BootOptions, Simulator } from '../../Simulator';
import { NO_SCENE } from '../kits/bareMachine';

export interface Point {
  x: number;
  y: number;
}

export interface Page {
  id: number;
  corners: Point[];
  filter: string;
  turn: number;
  revision: number;
  cleaned: number;
}

export interface DocumentRecord {
  title: string;
  paper: string;
  quality: string;
  pages: Page[];
}

export interface ScanDocument {
  id: string;
  state: string;
  title: string;
  record: DocumentRecord;
  pages: Page[];
  folder: { path: string };
  load(): Promise<void>;
  change(edit: (draft: DocumentRecord) => unknown): Promise<void>;
  rename(title: string): Promise<void>;
  turnPage(id: number): Promise<void>;
  setCorners(id: number, corners: Point[]): Promise<void>;
  setFilter(ids: number[], filter: string): Promise<void>;
  movePage(id: number, index: number): Promise<void>;
  removePage(id: number): Promise<void>;
  erasePage(page: Page): Promise<void>;
}

interface Library {
  ids: string[];
  open(): Promise<void>;
  document(id: string): ScanDocument;
  create(title: string): Promise<ScanDocument>;
  remove(id: string): Promise<void>;
  erase(id: string): Promise<void>;
  search(query: string): Promise<string[]>;
}

interface Cleaner {
  clean(document: ScanDocument, pageId: number): Promise<void>;
}

interface Refusal {
  name: string;
  problem: string;
}

interface Modules {
  Library: new (filesDir: string) => Library;
  PageCleaner: new () => Cleaner;
  Job: new () => object;
  importPages(document: ScanDocument, uris: string[], cleaner: Cleaner, job: object): Promise<Refusal[]>;
  exportPdf(document: ScanDocument, path: string, cleaner: Cleaner): Promise<void>;
}

const FILES = ['Library', 'PageCleaner', 'Job', 'Importer', 'Exporter'].map(
  (name) => `entry/src/main/ets/documents/${name}.ets`,
);

/** The app's `documents` feature on a device of its own, with no screens. Paths in and out are the host's. */
export async function openStore(options: BootOptions = {}) {
  const simulator = await Simulator.install({ scene: NO_SCENE, ...options });
  const { machine } = simulator;
  const exportsOf = await machine.service(AppProcess).load(FILES);
  const app = Object.assign({}, ...FILES.map(exportsOf)) as Modules;
  const sandbox = machine.service(Sandbox);
  const [library, cleaner] = [new app.Library(sandbox.filesDir), new app.PageCleaner()];
  await library.open();
  const add = (document: ScanDocument, files: string[]) => {
    const uris = files.map((file) => machine.service(UserFiles).grantDocument(file, false));
    return app.importPages(document, uris, cleaner, new app.Job());
  };
  let exports = 0;
  return {
    simulator,
    machine,
    library,
    cleaner,
    add,
    cacheDir: sandbox.hostPath(sandbox.cacheDir),
    root: sandbox.hostPath(`${sandbox.filesDir}/documents`),
    /** The library in a folder of the app's files, as a new process would find it. */
    async libraryIn(folder: string) {
      const fresh = new app.Library(`${sandbox.filesDir}/${folder}`);
      await fresh.open();
      return fresh;
    },
    folderOf: (document: ScanDocument) => sandbox.hostPath(document.folder.path),
    async documentOf(files: string[], title = 'Test') {
      const document = await library.create(title);
      assert.deepEqual(await add(document, files), []);
      return document;
    },
    async loadAll(from = library) {
      await from.search('');
      return from.ids.map((id) => from.document(id));
    },
    async pdfOf(document: ScanDocument) {
      const path = `${sandbox.cacheDir}/${++exports}.pdf`;
      await app.exportPdf(document, path, cleaner);
      return sandbox.hostPath(path);
    },
  };
}

export type Store = Awaited<ReturnType<typeof openStore>>;

/** Fails on any leak or violation. */
export async function withStore<T>(use: (store: Store) => Promise<T>, options: BootOptions = {}) {
  const store = await openStore(options);
  try {
    const result = await use(store);
    assert.deepEqual([store.machine.ledger.holdings(), store.simulator.violations], [[], []]);
    return result;
  } finally {
    await store.simulator.kill();
  }
}
