import { util } from '@kit.ArkTS';
import { fileIo } from '@kit.CoreFileKit';
import { builtInLook } from 'libentry.so';
import { ensureFolder, removeIfPresent, withFile, writeAtomically } from '../platform/Files';
import { clamp } from '../platform/Geometry';
import { attemptAsync, logFailure } from '../platform/Log';
import { Notices } from '../platform/Notices';
import { Fields, Store } from '../platform/Store';
import { ImportError } from './CubeFile';
import { Recipe } from './Recipe';

/** It changes nothing, so its photos are never encoded a second time. */
export const NATURAL = 'natural';
export const MOST_IMPORTED_LOOKS = 24;

const BUILT_IN: string[] = [NATURAL, 'mono', 'vivid', 'warm', 'cool', 'film'];
const MOST_TITLE_CHARACTERS = 32;
/** The folder's name carries the version of its layout. */
const FOLDER = 'looks-v1';
const IMPORTED_ID = /^[0-9a-f-]{36}$/;

@ObservedV2
export class Look {
  readonly id: string;
  /** Empty for a built-in look, whose name is translated. */
  readonly title: string;
  @Trace strength: number;

  constructor(id: string, title: string, strength: number) {
    this.id = id;
    this.title = title;
    this.strength = clamp(strength, 0, 1);
  }

  get imported(): boolean {
    return !BUILT_IN.includes(this.id);
  }
}

function looksIn(stored: Fields[]): Look[] {
  const lookOf = (id: string): Look => {
    const fields = stored.find((each) => each.text('id') === id);
    return new Look(id, fields?.text('title') ?? '', fields?.number('strength', 1) ?? 1);
  };
  const imported = stored.map((each) => each.text('id')).filter((id) => IMPORTED_ID.test(id));
  return BUILT_IN.concat(Array.from(new Set(imported))).map(lookOf);
}

async function readTable(fd: number): Promise<ArrayBuffer> {
  const table = new ArrayBuffer((await fileIo.stat(fd)).size);
  await fileIo.read(fd, table);
  return table;
}

/** The built-in and the imported looks, the strength of each, and which one is chosen. */
@ObservedV2
export class LookShelf {
  @Trace looks: Look[];
  @Trace chosen: Look;
  /** The recipe has changed. */
  onChange: () => void = (): void => {};
  private table: Promise<ArrayBuffer | undefined> | undefined = undefined;
  private readonly store: Store;
  private readonly folder: string;
  private readonly notices: Notices;

  constructor(store: Store, filesDir: string, notices: Notices) {
    this.store = store;
    this.folder = `${filesDir}/${FOLDER}`;
    this.notices = notices;
    const stored = store.read('looks');
    const looks = looksIn(stored.records('looks'));
    this.looks = looks;
    this.chosen = looks.find((look) => look.id === stored.text('chosen')) ?? looks[0];
  }

  recipe(): Recipe {
    this.table = this.table ?? this.load(this.chosen);
    return { lookId: this.chosen.id, strength: this.chosen.strength, table: this.table };
  }

  choose(look: Look): void {
    this.chosen = look;
    this.table = undefined;
    this.onChange();
    this.save();
  }

  /** Call `save` when the finger lifts. */
  setStrength(strength: number): void {
    this.chosen.strength = clamp(strength, 0, 1);
    this.onChange();
  }

  /** Stores the table and chooses it. Rejects with an `ImportError`, and then nothing has changed. */
  async add(title: string, table: ArrayBuffer): Promise<void> {
    if (this.looks.length >= BUILT_IN.length + MOST_IMPORTED_LOOKS) {
      throw new ImportError('tooManyLooks');
    }
    const look = new Look(util.generateRandomUUID(), Array.from(title).slice(0, MOST_TITLE_CHARACTERS).join(''), 1);
    try {
      ensureFolder(this.folder);
      await writeAtomically(this.pathOf(look), table);
    } catch (error) {
      logFailure('storing a look', error);
      throw new ImportError('notStored');
    }
    this.looks = this.looks.concat([look]);
    this.choose(look);
  }

  async removeChosen(): Promise<void> {
    const look = this.chosen;
    const reading: Promise<ArrayBuffer | undefined> = this.recipe().table;
    if (look.imported) {
      this.looks = this.looks.filter((other) => other !== look);
      this.choose(this.looks[0]);
      // A photo may be waiting for it.
      await reading;
      await attemptAsync('removing a look', () => removeIfPresent(this.pathOf(look)));
    }
  }

  async save(): Promise<void> {
    const looks = this.looks.map(
      (look): Record<string, Object> => ({ 'id': look.id, 'title': look.title, 'strength': look.strength }),
    );
    if (!(await this.store.write('looks', { 'chosen': this.chosen.id, 'looks': looks }))) {
      this.notices.tell('settingsNotSaved');
    }
  }

  private async load(look: Look): Promise<ArrayBuffer | undefined> {
    try {
      if (look.imported) {
        return await withFile(this.pathOf(look), fileIo.OpenMode.READ_ONLY, readTable);
      }
      return look.id === NATURAL ? undefined : builtInLook(look.id);
    } catch (error) {
      logFailure('reading a look', error);
      this.notices.tell('lookUnreadable');
      return undefined;
    }
  }

  private pathOf(look: Look): string {
    return `${this.folder}/${look.id}.table`;
  }
}
