import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import type { Machine } from '../core/Machine';
import { InstalledApp } from '../kits/ability/InstalledApp';

/** What `$r` gives. `params` holds the name, then any format arguments. */
export interface Resource {
  id: number;
  type: number;
  params: unknown[];
  bundleName: string;
  moduleName: string;
}

type Value = string | number | boolean;
type Elements = Record<string, { name: string; value: Value }[]>;

const TYPES: Record<string, number | undefined> = { color: 10001, float: 10002, string: 10003, media: 20000 };
const FIRST_ID = 0x1000000;

export function isResource(value: unknown): value is Resource {
  return typeof value === 'object' && value !== null && 'id' in value && 'params' in value && 'bundleName' in value;
}

/** The app's resources, in the language that the device is set to. */
export class Resources {
  /** By full name, then by qualifier folder. A media resource's value is its file. */
  private readonly values = new Map<string, Partial<Record<string, Value>>>();
  private readonly names: string[];

  constructor(private readonly machine: Machine) {
    for (const root of ['entry/src/main/resources', 'AppScope/resources'].map((dir) => join(machine.projectDir, dir))) {
      namesIn(root).forEach((qualifier) => this.readFolder(root, qualifier));
    }
    this.names = [...this.values.keys()];
  }

  reference(name: string, args: unknown[] = []): Resource {
    const type = TYPES[name.split('.')[1]];
    if (!this.values.has(name) || !type) {
      throw this.machine.ledger.violation(`There is no resource ${name}`);
    }
    const { bundleName } = this.machine.service(InstalledApp).manifest;
    return { id: FIRST_ID + this.names.indexOf(name), type, params: [name, ...args], bundleName, moduleName: 'entry' };
  }

  valueOf(resource: Resource): Value {
    return this.lookUp(resource.id, resource.params.slice(1));
  }

  lookUp(id: number, args: unknown[]): Value {
    const name = this.names[id - FIRST_ID];
    const locale = this.machine.world.language.value.replace('-Hans', '').replace('-', '_');
    const byQualifier = this.values.get(name) ?? {};
    const value = byQualifier[locale] ?? byQualifier[locale.split('_')[0]] ?? byQualifier.base;
    if (value === undefined) {
      throw this.machine.ledger.violation(`The resource ${name ?? id} has no value for ${locale} or in base`);
    }
    const alias = typeof value === 'string' ? /^\$(\w+):(\w+)$/.exec(value) : null;
    if (alias) {
      return this.valueOf(this.reference(`app.${alias[1]}.${alias[2]}`, args));
    }
    return typeof value === 'string' && args.length > 0 ? this.format(name, value, args) : value;
  }

  private format(name: string, pattern: string, args: unknown[]): string {
    let next = 0;
    return pattern.replace(/%(?:(\d+)\$)?([sdf])/g, (placeholder, position: string | undefined, kind: string) => {
      const given = args[position ? Number(position) - 1 : next++];
      const value = isResource(given) ? this.valueOf(given) : given;
      // A device puts nothing in the place of an argument of the wrong type.
      if (typeof value !== (kind === 's' ? 'string' : 'number')) {
        throw this.machine.ledger.violation(`${placeholder} in ${name} cannot take ${JSON.stringify(value)}`);
      }
      return kind === 's' ? String(value) : kind === 'd' ? String(Math.trunc(Number(value))) : Number(value).toFixed(6);
    });
  }

  private readFolder(root: string, qualifier: string): void {
    const add = (name: string, value: Value): unknown =>
      this.values.set(name, { ...this.values.get(name), [qualifier]: value });
    for (const file of namesIn(join(root, qualifier, 'element'))) {
      const elements = JSON.parse(readFileSync(join(root, qualifier, 'element', file), 'utf8')) as Elements;
      for (const [type, entries] of Object.entries(elements)) {
        entries.forEach(({ name, value }) => add(`app.${type}.${name}`, value));
      }
    }
    for (const file of namesIn(join(root, qualifier, 'media'))) {
      add(`app.media.${parse(file).name}`, join(root, qualifier, 'media', file));
    }
  }
}

function namesIn(dir: string): string[] {
  return existsSync(dir) ? readdirSync(dir).sort() : [];
}
