import { fileIo } from '@kit.CoreFileKit';
import { writeAtomically } from './Files';
import { Serial } from './Serial';
import { Fields } from './Store';

/** A versioned JSON record in a file of its own. After a kill it holds one of the records written, whole. */
export class RecordFile {
  private readonly path: string;
  private readonly version: number;
  private readonly writes: Serial = new Serial();

  constructor(path: string, version: number) {
    this.path = path;
    this.version = version;
  }

  /** A missing or damaged record has no fields. If this rejects, the record is there and must not be replaced. */
  async read(): Promise<Fields> {
    const fields = new Fields((await fileIo.access(this.path)) ? await fileIo.readText(this.path) : '');
    if (fields.number('version', 0) > this.version) {
      throw new Error('the record is from a later version of the app');
    }
    return fields;
  }

  write(fields: Record<string, Object>): Promise<void> {
    fields['version'] = this.version;
    const json = JSON.stringify(fields);
    return this.writes.run(() => writeAtomically(this.path, json));
  }
}
