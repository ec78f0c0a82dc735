import { DocumentRecord } from '../documents/DocumentRecord';
import { attemptAsync } from '../platform/Log';
import { RecordFile } from '../platform/RecordFile';
import { Serial } from '../platform/Serial';
import { Fields } from '../platform/Store';
import { UPLOAD_PROBLEMS, UploadProblem } from './UploadProblem';

const FORMAT_VERSION = 1;

export type UploadState = 'failed' | 'waiting' | 'done';

/** An entry of `uploads.json`, which docs/formats.md describes. */
export interface Upload {
  document: string;
  state: UploadState;
  /** Where the file is, or where a try began to write it. */
  url: string;
  /** For `done`: what the document was like then. */
  edition?: string;
  /** For `failed`. */
  problem?: UploadProblem;
}

/** Equal for two records that give the same PDF. */
export function editionOf(record: DocumentRecord): string {
  const pages = record.pages.map((page) => `${page.id}.${page.revision}.${page.turn}`);
  return [pages.join(','), record.paper, record.quality, record.title].join(' ');
}

function uploadFrom(fields: Fields): Upload {
  const state = fields.oneOf<UploadState>('state', ['failed', 'waiting', 'done']);
  return {
    document: fields.text('document'),
    state,
    url: fields.text('url'),
    edition: state === 'done' ? fields.text('edition') : undefined,
    problem: state === 'failed' ? fields.oneOf('problem', UPLOAD_PROBLEMS) : undefined,
  };
}

/**
 * What became of each document that was sent for upload, oldest first. A change shows at once and is stored behind.
 * If storing fails, a restart finds an earlier state, from which a second try ends in the same file.
 */
@ObservedV2
export class UploadList {
  @Trace all: Upload[] = [];
  private readonly file: RecordFile;
  private readonly disk: Serial = new Serial();
  private loaded: boolean = false;

  constructor(filesDir: string) {
    this.file = new RecordFile(`${filesDir}/uploads.json`, FORMAT_VERSION);
  }

  of(document: string): Upload | undefined {
    return this.all.find((upload) => upload.document === document);
  }

  /** Never rejects. What could not be read is tried again before each write. */
  async load(): Promise<void> {
    await attemptAsync('reading the uploads', () => this.disk.run(() => this.read()));
  }

  /** Replaces the document's entry, or adds one at the end. */
  put(upload: Upload): Promise<void> {
    const old = this.of(upload.document);
    return this.change(old ? this.all.map((each) => (each === old ? upload : each)) : this.all.concat([upload]));
  }

  async change(all: Upload[]): Promise<void> {
    this.all = all;
    const write = async (): Promise<void> => {
      await this.read();
      await this.file.write({ 'uploads': this.all });
    };
    await attemptAsync('storing the uploads', () => this.disk.run(write));
  }

  private async read(): Promise<void> {
    if (!this.loaded) {
      const stored = (await this.file.read()).records('uploads').map(uploadFrom);
      const known = new Set<string>(this.all.map((upload) => upload.document)).add('');
      this.all = stored
        .filter((each) => !known.has(each.document) && known.add(each.document).size > 0)
        .concat(this.all);
      this.loaded = true;
    }
  }
}
