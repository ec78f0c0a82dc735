import { closeSync, constants, fstatSync, ftruncateSync, openSync, readSync, statSync, writeSync } from 'node:fs';
import type { Machine } from '../../core/Machine';
import { Disk } from './Disk';
import { fileError } from './fileError';
import { Sandbox } from './Sandbox';
import { UserFiles } from './UserFiles';

/** The values are Linux's on every device. The SDK declares them as constants, not as an enum. */
export const OPEN_MODE = {
  READ_ONLY: 0o0,
  WRITE_ONLY: 0o1,
  READ_WRITE: 0o2,
  CREATE: 0o100,
  TRUNC: 0o1000,
  APPEND: 0o2000,
};

export class OpenFile {
  readonly canWrite: boolean;
  private readonly hostFd: number;
  private position = 0;

  constructor(
    private readonly disk: Disk,
    readonly hostPath: string,
    private readonly mode: number,
  ) {
    const truncated = mode & OPEN_MODE.TRUNC ? (statSync(hostPath, { throwIfNoEntry: false })?.size ?? 0) : 0;
    const access = mode & (OPEN_MODE.WRITE_ONLY | OPEN_MODE.READ_WRITE);
    const flags = (mode & OPEN_MODE.CREATE ? constants.O_CREAT : 0) | (mode & OPEN_MODE.TRUNC ? constants.O_TRUNC : 0);
    this.hostFd = openSync(hostPath, access | flags);
    this.canWrite = access !== 0;
    disk.giveBack(truncated);
  }

  get size(): number {
    return fstatSync(this.hostFd).size;
  }

  read(into: Uint8Array, offset?: number): number {
    const count = readSync(this.hostFd, into, 0, into.length, offset ?? this.position);
    this.position += offset === undefined ? count : 0;
    return count;
  }

  write(bytes: Uint8Array, offset?: number): number {
    if (!this.canWrite) {
      throw fileError('EBADF');
    }
    const at = this.mode & OPEN_MODE.APPEND ? this.size : (offset ?? this.position);
    if (!this.disk.claim(Math.max(0, at + bytes.length - this.size))) {
      throw fileError('ENOSPC');
    }
    const count = writeSync(this.hostFd, bytes, 0, bytes.length, at);
    this.position = offset === undefined ? at + count : this.position;
    return count;
  }

  truncate(length: number): void {
    if (!this.canWrite) {
      throw fileError('EINVAL');
    }
    this.disk.giveBack(this.size - length);
    ftruncateSync(this.hostFd, length);
  }

  close(): void {
    closeSync(this.hostFd);
  }
}

/** The app's file descriptors. They are not the host's, so a stray number reaches nothing. */
export class OpenFiles {
  private readonly files = new Map<number, OpenFile>();
  private nextFd = 30;

  constructor(private readonly machine: Machine) {
    machine.ledger.include(() => [...this.files.keys()].map(() => 'fd'));
    machine.onPowerOff(() => [...this.files.keys()].forEach((fd) => this.close(fd)));
  }

  open(pathOrUri: string, mode: number): number {
    if (mode !== OPEN_MODE.READ_ONLY && this.machine.service(UserFiles).find(pathOrUri)?.writable === false) {
      throw fileError('EACCES');
    }
    const hostPath = this.machine.service(Sandbox).hostPath(pathOrUri);
    this.files.set(this.nextFd, new OpenFile(this.machine.service(Disk), hostPath, mode));
    return this.nextFd++;
  }

  find(fd: number): OpenFile | undefined {
    return this.files.get(fd);
  }

  get(fd: number): OpenFile {
    const file = this.find(fd);
    if (!file) {
      throw fileError('EBADF');
    }
    return file;
  }

  close(fd: number): void {
    this.get(fd).close();
    this.files.delete(fd);
  }
}
