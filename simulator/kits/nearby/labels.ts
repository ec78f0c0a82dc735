import { chmodSync, statSync } from 'node:fs';
import type securityLabel from '@ohos.file.securityLabel';
import { fileError } from '../files/fileError';

const LEVELS: readonly string[] = ['s0', 's1', 's2', 's3', 's4'] satisfies securityLabel.DataLevel[];
const UNLABELLED = 3;

/*
 * A device keeps a label in an extended attribute, which Node cannot reach. Here it is a number from 1 in the file's
 * three execute bits, so it too follows a rename, ends with the file, and is seen by another simulator.
 */
const BITS = [0o001, 0o010, 0o100];

function storedLevel(hostPath: string): number | undefined {
  const { mode } = statSync(hostPath);
  const stored = BITS.reduce((sum, bit, place) => sum + (mode & bit ? 1 << place : 0), 0);
  return stored === 0 ? undefined : stored - 1;
}

/** From 0 for S0 to 4 for S4. */
export function levelOf(hostPath: string): number {
  return storedLevel(hostPath) ?? UNLABELLED;
}

/** A label that has been set can be raised and never lowered. */
export function setLabel(hostPath: string, label: string): void {
  const level = LEVELS.indexOf(label);
  if (level < (storedLevel(hostPath) ?? 0)) {
    throw fileError('EINVAL');
  }
  const bits = BITS.reduce((sum, bit, place) => sum + ((level + 1) & (1 << place) ? bit : 0), 0);
  chmodSync(hostPath, (statSync(hostPath).mode & 0o666) | bits);
}
