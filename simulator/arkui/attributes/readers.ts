import { isResource, type Resources } from '../../runtime/Resources';
import type { Edges, Length } from '../layout/geometry';

/** What a value is read against. */
export interface Units {
  /** Pixels in one vp. */
  readonly density: number;
  readonly resources: Resources;
}

/** Turns what the app passed into one plain form, or throws. */
export type Reader<T> = (raw: unknown, units: Units) => T;
export type ReaderTable = Record<string, Reader<unknown>>;
export type Read<Table> = { [Key in keyof Table]?: Table[Key] extends Reader<infer T> ? T : never };

export class Unsupported extends Error {
  constructor(what: string) {
    super(`The simulator does not implement ${what}`);
  }
}

function unsupportedValue(raw: unknown): Unsupported {
  return new Unsupported(`the value ${typeof raw === 'number' ? raw : JSON.stringify(raw)}`);
}

function resolved(raw: unknown, units: Units): unknown {
  return isResource(raw) ? units.resources.valueOf(raw) : raw;
}

export const number: Reader<number> = (raw, units) => {
  const value = isResource(raw) ? Number(resolved(raw, units)) : raw;
  if (typeof value !== 'number' || Number.isNaN(value)) {
    throw unsupportedValue(value);
  }
  return value;
};

export const flag: Reader<boolean> = (raw) => {
  if (typeof raw !== 'boolean') {
    throw unsupportedValue(raw);
  }
  return raw;
};

export const text: Reader<string> = (raw, units) => {
  const value = resolved(raw, units);
  if (typeof value !== 'string') {
    throw unsupportedValue(value);
  }
  return value;
};

export const length: Reader<Length> = (raw, units) => {
  const value = resolved(raw, units);
  const match = typeof value === 'string' ? /^(-?[\d.]+(?:e-?\d+)?)(vp|fp|px|%)?$/.exec(value) : null;
  if (!match) {
    return number(value, units);
  }
  const amount = Number(match[1]);
  return match[2] === '%' ? { percent: amount } : amount / (match[2] === 'px' ? units.density : 1);
};

/** A length that cannot be a percentage. */
export const vp: Reader<number> = (raw, units) => number(length(raw, units), units);

const NAMED_COLOURS: Record<string, string | undefined> = {
  White: '#ffffffff',
  Black: '#000000ff',
  Transparent: '#00000000',
  Gray: '#808080ff',
  Grey: '#808080ff',
  Red: '#ff0000ff',
  Green: '#008000ff',
  Blue: '#0000ffff',
  Yellow: '#ffff00ff',
  Orange: '#ffa500ff',
  Pink: '#ffc0cbff',
  Brown: '#a52a2aff',
};

/** Gives CSS's `#rrggbbaa`. ArkUI writes the alpha first. */
export const colour: Reader<string> = (raw, units) => {
  const value = resolved(raw, units);
  const written = typeof value === 'number' ? `#${value.toString(16).padStart(value > 0xffffff ? 8 : 6, '0')}` : value;
  const name = text(written, units);
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(name)) {
    const digits = name.slice(1).toLowerCase();
    const argb = (digits.length <= 4 ? digits.replace(/./g, '$&$&') : digits).padStart(8, 'f');
    return `#${argb.slice(2)}${argb.slice(0, 2)}`;
  }
  const channels = /^rgba?\(([\d\s.,]+)\)$/.exec(name)?.[1].split(',').map(Number);
  if (channels) {
    const bytes = [...channels.slice(0, 3), Math.round((channels.at(3) ?? 1) * 255)];
    return `#${Buffer.from(bytes).toString('hex')}`;
  }
  const named = NAMED_COLOURS[name];
  if (!named) {
    throw unsupportedValue(name);
  }
  return named;
};

/** The members of an enum that are modelled. A UI enum's value is its member's name. */
export function oneOf<const Name extends string>(...names: Name[]): Reader<Name> {
  return (raw) => {
    if (!names.includes(raw as Name)) {
      throw unsupportedValue(raw);
    }
    return raw as Name;
  };
}

export function handler<Args extends unknown[] = []>(): Reader<(...args: Args) => unknown> {
  return (raw) => {
    if (typeof raw !== 'function') {
      throw unsupportedValue(raw);
    }
    return raw as (...args: Args) => unknown;
  };
}

export function instanceOf<T>(type: abstract new (...args: never[]) => T): Reader<T> {
  return (raw) => {
    if (!(raw instanceof type)) {
      throw new Unsupported(`a value other than a ${type.name}`);
    }
    return raw;
  };
}

/** An options object. As on the platform, an option that is undefined keeps its default. */
export function options<Table extends ReaderTable>(table: Table): Reader<Read<Table>> {
  return (raw = {}, units) => {
    if (typeof raw !== 'object' || raw === null) {
      throw unsupportedValue(raw);
    }
    const given = Object.entries(raw).filter(([, value]) => value !== undefined);
    const read = given.map(([key, value]) => {
      if (!Object.hasOwn(table, key)) {
        throw new Unsupported(`the option ${key}`);
      }
      return [key, table[key](value, units)];
    });
    return Object.fromEntries(read) as Read<Table>;
  };
}

/** One value for all four sides, or an object that names some. */
export function edges<T>(side: Reader<T>): Reader<Partial<Edges<T>>> {
  return (raw, units) => {
    const sides = typeof raw === 'object' && !isResource(raw) ? raw : { top: raw, right: raw, bottom: raw, left: raw };
    return options({ top: side, right: side, bottom: side, left: side })(sides, units);
  };
}

/** Says where an unsupported value was met. */
export function readingFor<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unsupported) {
      error.message += ` in ${place}`;
    }
    throw error;
  }
}
