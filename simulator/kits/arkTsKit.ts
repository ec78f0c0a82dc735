import { randomUUID } from 'node:crypto';
import type util from '@ohos.util';
import type { Machine } from '../core/Machine';
import { standIn } from './standIn';

export function arkTsKit(machine: Machine): object {
  const modelled: Pick<typeof util, 'generateRandomUUID'> = { generateRandomUUID: () => randomUUID() };
  return { util: standIn(machine, 'util', modelled) };
}
