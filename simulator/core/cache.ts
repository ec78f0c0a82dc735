import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { homedir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { setTimeout as nextPoll } from 'node:timers/promises';
import { UserError } from './UserError';

export const PROJECT_DIR = resolve(__dirname, '../..');

const MINUTE_MS = 60_000;
const LONGEST_BUILD_MS = 5 * MINUTE_MS;
const MAYBE_IN_USE_MS = 24 * 60 * MINUTE_MS;
const ENTRIES_KEPT = 4;

/**
 * Gives the folder that `build` filled for these files and folders, and builds it only if their content is new.
 * The folder never moves, so what is built may hold absolute paths into it.
 */
export async function cached(name: string, inputs: string[], build: (dir: string) => Promise<void>): Promise<string> {
  const entry = new Entry(name, inputs);
  while (!entry.find() && entry.isBeingBuilt()) {
    await nextPoll(50);
  }
  const found = entry.find();
  if (found) {
    return found;
  }
  const draft = entry.draft();
  try {
    await build(draft);
  } catch (error) {
    fs.rmSync(draft, { recursive: true, force: true });
    throw error;
  }
  return entry.publish(draft);
}

/** The synchronous form, for a value that survives JSON. */
export function cachedValue<T>(name: string, inputs: string[], compute: () => T): T {
  const entry = new Entry(name, inputs);
  const found = entry.find();
  if (found) {
    return JSON.parse(fs.readFileSync(join(found, 'value.json'), 'utf8')) as T;
  }
  const value = compute();
  const draft = entry.draft();
  fs.writeFileSync(join(draft, 'value.json'), JSON.stringify(value));
  entry.publish(draft);
  return value;
}

/** Each builder fills its own `<hash>.<pid>.<random>`. The first to create the link `<hash>` wins, so none locks. */
class Entry {
  private readonly shelf: string;
  private readonly hash: string;
  private readonly link: string;

  constructor(name: string, inputs: string[]) {
    this.shelf = resolve(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'twinlens', name);
    // package.json pins the tools that do the building.
    this.hash = hashOf([join(PROJECT_DIR, 'package.json'), ...inputs]);
    this.link = join(this.shelf, this.hash);
    try {
      fs.mkdirSync(this.shelf, { recursive: true });
      fs.accessSync(this.shelf, fs.constants.W_OK);
    } catch {
      throw new UserError(`Cannot write the cache ${this.shelf}; set XDG_CACHE_HOME to a writable folder`);
    }
  }

  find(): string | undefined {
    if (!fs.existsSync(this.link)) {
      return undefined;
    }
    const dir = join(this.shelf, fs.readlinkSync(this.link));
    fs.utimesSync(dir, new Date(), new Date());
    return dir;
  }

  /** Only saves work: a wrong answer costs a wait or a second build. */
  isBeingBuilt(): boolean {
    return fs.readdirSync(this.shelf).some((folder) => {
      const [hash, pid] = folder.split('.');
      return hash === this.hash && isAlive(Number(pid)) && idleMs(join(this.shelf, folder)) < LONGEST_BUILD_MS;
    });
  }

  draft(): string {
    return fs.mkdtempSync(`${this.link}.${process.pid}.`);
  }

  publish(draft: string): string {
    this.prune();
    try {
      fs.symlinkSync(basename(draft), this.link);
      return draft;
    } catch (error) {
      const winner = this.find();
      fs.rmSync(draft, { recursive: true, force: true });
      if (!winner) {
        throw error;
      }
      return winner;
    }
  }

  private prune(): void {
    const items = fs.readdirSync(this.shelf, { withFileTypes: true });
    const pathOf = (item: fs.Dirent): string => join(this.shelf, item.name);
    const folders = items.filter((item) => item.isDirectory()).map(pathOf);
    for (const folder of folders.sort((a, b) => idleMs(a) - idleMs(b)).slice(ENTRIES_KEPT)) {
      if (idleMs(folder) > MAYBE_IN_USE_MS) {
        fs.rmSync(folder, { recursive: true, force: true });
      }
    }
    for (const link of items.filter((item) => item.isSymbolicLink()).map(pathOf)) {
      if (!fs.existsSync(link)) {
        fs.rmSync(link, { force: true });
      }
    }
  }
}

function hashOf(inputs: string[]): string {
  const hash = createHash('sha256').update(`${process.arch} ${process.version}`);
  const add = (path: string): void => {
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    hash.update(`\0${path}\0${stats?.isFile() ? stats.size : typeof stats}\0`);
    if (stats?.isDirectory()) {
      for (const child of fs.readdirSync(path).sort()) {
        add(join(path, child));
      }
    } else if (stats) {
      hash.update(fs.readFileSync(path));
    }
  };
  inputs.forEach((input) => add(resolve(input)));
  return hash.digest('hex').slice(0, 24);
}

function idleMs(path: string): number {
  return Date.now() - (fs.statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0);
}

function isAlive(pid: number): boolean {
  return fs.existsSync(`/proc/${pid}`);
}
