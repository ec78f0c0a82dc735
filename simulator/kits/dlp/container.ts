import { readFileSync, writeFileSync } from 'node:fs';

/** What the device's one user may do with a file. A real file names accounts, and a server decides. */
export const ACCESS_LEVELS = ['No access', 'Read only', 'Edit', 'Full control'] as const;
export type Access = (typeof ACCESS_LEVELS)[number];

export interface Container {
  access: Access;
  content: Uint8Array;
}

const headerFor = (access: Access): Buffer =>
  Buffer.from(`Twinlens simulator stand-in 1. Not a DLP file, and it protects nothing. Access: ${access}\n`);

export const LONGEST_HEADER = Math.max(...ACCESS_LEVELS.map((access) => headerFor(access).length));

/** Not encryption: it only lets a search for plain copies tell them from these files. */
const inverted = (bytes: Uint8Array): Uint8Array => bytes.map((byte) => ~byte);

/** The access that a file grants, from its first bytes. Undefined for any other kind of file. */
export function accessIn(start: Uint8Array): Access | undefined {
  return ACCESS_LEVELS.find((access) => headerFor(access).equals(start.subarray(0, headerFor(access).length)));
}

export function readContainer(hostPath: string): Container | undefined {
  const bytes = readFileSync(hostPath);
  const access = accessIn(bytes);
  return access && { access, content: inverted(bytes.subarray(headerFor(access).length)) };
}

export function writeContainer(hostPath: string, { access, content }: Container): void {
  writeFileSync(hostPath, Buffer.concat([headerFor(access), inverted(content)]));
}
