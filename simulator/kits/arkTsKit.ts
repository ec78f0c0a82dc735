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
  const base64 = standInClass(machine, 'util.Base64Helper', () => ({
    encodeToStringSync: (bytes: Uint8Array) => Buffer.from(bytes).toString('base64'),
  }));
  const from = (bytes: ArrayBuffer, offset: number, length: number): object =>
    standIn(machine, 'buffer.Buffer', {
      equals: (other: Uint8Array) => Buffer.from(bytes, offset, length).equals(other),
    });
  return {
    buffer: standIn(machine, 'buffer', { from }),
    util: standIn(machine, 'util', { ...modelled, Base64Helper: base64, TextEncoder: encoder }),
  };
}
