import { existsSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import type preferences from '@ohos.data.preferences';
import { z } from 'zod';
import type { Machine } from '../../core/Machine';
import { BAD_PARAMETER, businessError } from '../businessError';
import { Disk } from '../files/Disk';
import type { Promised } from '../Promised';
import { notModelled } from '../standIn';

const INNER_ERROR = 15500000;
const MAX_KEY_BYTES = 1024;

const valueSchema = z.union([z.string(), z.number(), z.boolean()]);
const fileSchema = z.record(z.string(), valueSchema);

type Modelled = Pick<preferences.Preferences, 'getSync' | 'putSync'> & Promised<preferences.Preferences, 'flush'>;

/** One store. Changes stay in memory until they are flushed. The file is JSON, where a device writes XML. */
export class Preferences implements Modelled {
  readonly #machine: Machine;
  readonly #file: string;
  readonly #values: Map<string, preferences.ValueType>;

  constructor(machine: Machine, file: string) {
    this.#machine = machine;
    this.#file = file;
    this.#values = new Map(Object.entries(load(file)));
  }

  getSync(key: string, fallback: preferences.ValueType): preferences.ValueType {
    this.#machine.calls.enter('preferences.Preferences.getSync', businessError, key);
    return this.#values.get(checked(key)) ?? fallback;
  }

  putSync(key: string, value: preferences.ValueType): void {
    this.#machine.calls.enter('preferences.Preferences.putSync', businessError, key);
    if (!valueSchema.safeParse(value).success) {
      throw notModelled(this.#machine, 'preferences other than strings, numbers and booleans');
    }
    this.#values.set(checked(key), value);
  }

  async flush(): Promise<void> {
    await this.#machine.calls.enterAsync('preferences.Preferences.flush', businessError);
    const content = Buffer.from(JSON.stringify(Object.fromEntries(this.#values), undefined, 2));
    const disk = this.#machine.service(Disk);
    if (!disk.claim(content.length)) {
      throw businessError(INNER_ERROR, 'Inner error');
    }
    disk.giveBack(statSync(this.#file, { throwIfNoEntry: false })?.size ?? 0);
    writeFileSync(`${this.#file}.new`, content);
    renameSync(`${this.#file}.new`, this.#file);
  }
}

/** A damaged file is set aside and the store starts empty, with no error for the app. */
function load(file: string): z.infer<typeof fileSchema> {
  try {
    return existsSync(file) ? fileSchema.parse(JSON.parse(readFileSync(file, 'utf8'))) : {};
  } catch {
    renameSync(file, `${file}.broken`);
    return {};
  }
}

function checked(key: string): string {
  if (typeof key !== 'string' || key === '' || Buffer.byteLength(key) > MAX_KEY_BYTES) {
    throw businessError(BAD_PARAMETER, `The key must be a string of 1 to ${MAX_KEY_BYTES} bytes`);
  }
  return key;
}
