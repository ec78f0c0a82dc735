import { common } from '@kit.AbilityKit';
import { preferences } from '@kit.ArkData';
import { attempt, logFailure } from './Log';

const FORMAT_VERSION = 1;

function parse(json: string): Object | undefined {
  return json === '' ? undefined : attempt('reading a stored record', () => JSON.parse(json) as Object);
}

/** The fields of a stored record. They come from a file, so each is checked as it is read. */
export class Fields {
  private readonly values: Record<string, Object>;

  /** From JSON, or from an object that JSON gave. */
  constructor(stored: string | object) {
    const parsed = typeof stored === 'string' ? parse(stored) : stored;
    this.values = typeof parsed === 'object' && parsed !== null ? (parsed as Record<string, Object>) : {};
  }

  flag(key: string, fallback: boolean): boolean {
    const value = this.values[key];
    return typeof value === 'boolean' ? value : fallback;
  }

  text(key: string): string {
    const value = this.values[key];
    return typeof value === 'string' ? value : '';
  }

  number(key: string, fallback: number): number {
    const value = this.values[key];
    return typeof value === 'number' ? value : fallback;
  }

  /** An item that is no record has no fields. */
  records(key: string): Fields[] {
    const value = this.values[key];
    return Array.isArray(value) ? value.map((item: Object) => new Fields(typeof item === 'object' ? item : '')) : [];
  }

  /** The first choice is the default. */
  oneOf<T>(key: string, choices: T[]): T {
    return choices.find((choice: T) => choice === this.values[key]) ?? choices[0];
  }
}

/** Small versioned records in the system's Preferences. A store that cannot be read acts as an empty one. */
export class Store {
  private readonly preferences: preferences.Preferences | undefined;

  constructor(context: common.Context) {
    const options: preferences.Options = { name: 'twinlens' };
    this.preferences = attempt('opening the preferences', () => preferences.getPreferencesSync(context, options));
  }

  read(name: string): Fields {
    const json = attempt(`reading ${name}`, () => this.preferences?.getSync(name, ''));
    return new Fields(typeof json === 'string' ? json : '');
  }

  /** Resolves to whether the record reached the disk. */
  async write(name: string, fields: Record<string, Object>): Promise<boolean> {
    if (this.preferences === undefined) {
      return false;
    }
    try {
      fields['version'] = FORMAT_VERSION;
      this.preferences.putSync(name, JSON.stringify(fields));
      await this.preferences.flush();
      return true;
    } catch (error) {
      logFailure(`storing ${name}`, error);
      return false;
    }
  }
}
