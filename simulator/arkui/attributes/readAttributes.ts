import { type Motion, readMotion } from '../Motion';
import { COMMON_ATTRIBUTES, SHORTHANDS } from './common';
import { type ReaderTable, readingFor, type Units, Unsupported } from './readers';

/** The compiled form of `.width(1).height(2)`. */
export type AttributeChain = (target: object) => unknown;

export interface Declared {
  values: Record<string, unknown>;
  /** The `.animation()` that covers each attribute: the first one after it in the chain. */
  motions: Map<string, Motion>;
}

export function readAttributes(type: string, own: ReaderTable, units: Units, chain?: AttributeChain): Declared {
  const table: Partial<ReaderTable> = { ...COMMON_ATTRIBUTES, ...own };
  const declared: Declared = { values: {}, motions: new Map() };

  const set = (name: string, raw: unknown): void => {
    const shorthand = SHORTHANDS[name];
    const reader = table[name];
    if (name === 'animation') {
      const motion = readingFor(`${type}.animation`, () => readMotion(raw, units));
      const uncovered = Object.keys(declared.values).filter((earlier) => !declared.motions.has(earlier));
      uncovered.forEach((earlier) => declared.motions.set(earlier, motion));
    } else if (shorthand) {
      Object.entries(raw ?? {}).forEach(([key, value]) => set(shorthand[key] ?? `${name}.${key}`, value));
    } else if (reader) {
      const unset = raw === undefined || raw === null;
      declared.values[name] = unset ? undefined : readingFor(`${type}.${name}`, () => reader(raw, units));
    } else {
      throw new Unsupported(`${type}.${name}`);
    }
  };

  const target: object = new Proxy(
    {},
    {
      get:
        (_, name: string) =>
        (raw: unknown, ...more: unknown[]) => {
          if (more.length > 0) {
            throw new Unsupported(`a second argument to ${type}.${name}`);
          }
          set(name, raw);
          return target;
        },
    },
  );
  chain?.(target);
  return declared;
}
