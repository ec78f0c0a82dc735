import * as host from 'node:fs';
import type fileIo from '@ohos.file.fs';
import type { ReadOptions, WriteOptions } from '@ohos.file.fs';
import type { Machine } from '../../core/Machine';
import { businessError } from '../businessError';
import { dfsCalls, DISTRIBUTED_DIR, DistributedFolder } from '../nearby/DistributedFolder';
import type { Promised } from '../Promised';
import { notModelled, onlyOptions, standIn } from '../standIn';
import { Disk } from './Disk';
import { fileError, withFileErrors } from './fileError';
import { OPEN_MODE, OpenFiles } from './OpenFiles';
import { Sandbox } from './Sandbox';

const COPY_CHUNK_BYTES = 2 ** 20;

type OpenedFile = Pick<fileIo.File, 'fd'>;
type Modelled = Promised<typeof fileIo, 'close' | 'fsync' | 'listFile' | 'rename' | 'rmdir' | 'unlink' | 'copyFile'> &
  Pick<typeof fileIo, 'accessSync' | 'mkdirSync'>;

/** The operations, each as one synchronous step on the host. */
class FileOperations {
  private readonly files: OpenFiles;
  private readonly sandbox: Sandbox;

  constructor(private readonly machine: Machine) {
    this.files = machine.service(OpenFiles);
    this.sandbox = machine.service(Sandbox);
  }

  open(pathOrUri: string, mode: number = OPEN_MODE.READ_ONLY): OpenedFile {
    return standIn(this.machine, 'fileIo.File', { fd: this.files.open(pathOrUri, mode) });
  }

  close(file: number | OpenedFile): void {
    this.files.close(typeof file === 'number' ? file : file.fd);
  }

  read(fd: number, into: ArrayBuffer, options?: ReadOptions): number {
    onlyOptions(this.machine, 'ReadOptions', options ?? {}, ['offset']);
    return this.files.get(fd).read(new Uint8Array(into), options?.offset);
  }

  truncate(fd: number, length: number): void {
    this.files.get(fd).truncate(length);
  }

  readText(path: string): string {
    return host.readFileSync(this.hostPath(path), 'utf8');
  }

  write(fd: number, content: ArrayBuffer | string, options?: WriteOptions): number {
    onlyOptions(this.machine, 'WriteOptions', options ?? {}, ['length']);
    const bytes = typeof content === 'string' ? Buffer.from(content) : new Uint8Array(content);
    return this.files.get(fd).write(bytes.subarray(0, options?.length));
  }

  /** Nothing to do but check the descriptor: the simulator never loses the host's cache. */
  fsync(fd: number): void {
    this.files.get(fd);
  }

  access(path: string): boolean {
    try {
      return host.existsSync(this.hostPath(path));
    } catch {
      return false;
    }
  }

  stat(file: string | number): Pick<fileIo.Stat, 'size'> {
    const { size } = typeof file === 'number' ? this.files.get(file) : host.statSync(this.hostPath(file));
    return standIn(this.machine, 'fileIo.Stat', { size });
  }

  mkdir(path: string, recursive: boolean = false): void {
    if (this.access(path)) {
      throw fileError('EEXIST');
    }
    host.mkdirSync(this.hostPath(path), { recursive });
  }

  /** The platform promises no order, so this is not the one that an app would hope for. */
  listFile(path: string): string[] {
    const shared = path === DISTRIBUTED_DIR ? this.machine.service(DistributedFolder).list() : undefined;
    return (shared ?? host.readdirSync(this.hostPath(path))).sort().reverse();
  }

  rename(from: string, to: string): void {
    const replaced = from === to ? undefined : host.statSync(this.hostPath(to), { throwIfNoEntry: false });
    host.renameSync(this.hostPath(from), this.hostPath(to));
    this.machine.service(Disk).giveBack(replaced?.isFile() ? replaced.size : 0);
  }

  unlink(path: string): void {
    const { size } = host.statSync(this.hostPath(path));
    host.unlinkSync(this.hostPath(path));
    this.machine.service(Disk).giveBack(size);
  }

  /** Unlike the system call, it removes all that is inside. */
  rmdir(path: string): void {
    for (const entry of host.readdirSync(this.hostPath(path), { withFileTypes: true })) {
      this[entry.isDirectory() ? 'rmdir' : 'unlink'](`${path}/${entry.name}`);
    }
    host.rmdirSync(this.hostPath(path));
  }

  /** In pieces, so that a full disk leaves a part of the copy behind. */
  copyFile(from: string | number, to: string | number): void {
    if (typeof from !== 'number' || typeof to !== 'number') {
      throw notModelled(this.machine, 'fileIo.copyFile with paths');
    }
    const [source, target] = [this.files.get(from), this.files.get(to)];
    const chunk = new Uint8Array(COPY_CHUNK_BYTES);
    for (let at = 0, size = source.size; at < size; at += chunk.length) {
      target.write(chunk.subarray(0, source.read(chunk, at)), at);
    }
  }

  /** Only `open` understands a URI. */
  private hostPath(path: string): string {
    if (path.startsWith('file://')) {
      throw fileError('ENOENT');
    }
    return this.sandbox.hostPath(path);
  }
}

type Operation = keyof FileOperations;
type Later<Name extends Operation> = (
  ...args: Parameters<FileOperations[Name]>
) => Promise<ReturnType<FileOperations[Name]>>;

export function fileIoModule(machine: Machine): object {
  const files = new FileOperations(machine);
  const run = (name: Operation, args: unknown[]): unknown => {
    if (args.slice(files[name].length).some((arg) => typeof arg === 'object')) {
      throw notModelled(machine, `the options of fileIo.${name}`);
    }
    return withFileErrors(() => (files[name] as (...given: unknown[]) => unknown).apply(files, args));
  };
  const now = <Name extends Operation>(name: Name): FileOperations[Name] =>
    ((...args: unknown[]) => {
      machine.calls.enter(`fileIo.${name}Sync`, businessError, args[0]);
      return run(name, args);
    }) as FileOperations[Name];
  const later = <Name extends Operation>(name: Name): Later<Name> =>
    (async (...args: unknown[]) => {
      await machine.calls.enterAsync(`fileIo.${name}`, businessError, args[0]);
      return run(name, args);
    }) as Later<Name>;
  const checked: Modelled = {
    accessSync: now('access'),
    mkdirSync: now('mkdir'),
    close: later('close'),
    copyFile: later('copyFile'),
    fsync: later('fsync'),
    listFile: later('listFile'),
    rename: later('rename'),
    rmdir: later('rmdir'),
    unlink: later('unlink'),
  };
  return standIn(machine, 'fileIo', {
    ...checked,
    ...dfsCalls(machine),
    OpenMode: standIn(machine, 'fileIo.OpenMode', OPEN_MODE),
    access: later('access'),
    mkdir: later('mkdir'),
    open: later('open'),
    read: later('read'),
    readText: later('readText'),
    stat: later('stat'),
    truncate: later('truncate'),
    write: later('write'),
  });
}
