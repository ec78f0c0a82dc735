import { randomUUID } from 'node:crypto';
import type util from '@ohos.util';
import type { Machine } from '../core/Machine';
import { standIn, standInClass } from './standIn';

export function arkTsKit(machine: Machine): object {
  const modelled: Pick<typeof util, 'generateRandomUUID'> = { generateRandomUUID: () => randomUUID() };
  const encoder = standInClass(machine, 'util.TextEncoder', () => ({
    // Despite its declaration, it gives no array for an empty string.
    encodeInto: (text: string) => (text === '' ? undefined : new TextEncoder().encode(text)),
  }));
  return { util: standIn(machine, 'util', { ...modelled, TextEncoder: encoder }) };
}
