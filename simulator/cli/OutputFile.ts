import { randomUUID } from 'node:crypto';
import { accessSync, constants, copyFileSync, lstatSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { UserError } from '../core/UserError';

/** Where a command's result goes. It is checked before the work begins, and written whole or not at all. */
export class OutputFile {
  constructor(
    private readonly path: string,
    private readonly force = false,
  ) {
    this.check();
  }

  copyFrom(source: string): void {
    this.check();
    const draft = join(dirname(this.path), `.twinlens-${randomUUID()}`);
    try {
      copyFileSync(source, draft);
      renameSync(draft, this.path);
    } catch (error) {
      rmSync(draft, { force: true });
      throw this.unwritable((error as NodeJS.ErrnoException).code ?? String(error));
    }
  }

  private check(): void {
    const folder = dirname(this.path);
    try {
      accessSync(join(folder, '.') + '/', constants.W_OK);
    } catch {
      throw this.unwritable(`${JSON.stringify(folder)} is not a folder that you can write to`);
    }
    if (this.path === '' || this.path.endsWith('/') || statSync(this.path, { throwIfNoEntry: false })?.isDirectory()) {
      throw this.unwritable('it is a folder');
    }
    if (!lstatSync(this.path, { throwIfNoEntry: false })) {
      return;
    }
    if (!this.force) {
      throw new UserError(`${JSON.stringify(this.path)} already exists; add --force to replace it`);
    }
    if (statSync(this.path, { throwIfNoEntry: false })?.isFile() === false) {
      throw this.unwritable('it is not an ordinary file');
    }
  }

  private unwritable(reason: string): UserError {
    return new UserError(`Cannot write ${JSON.stringify(this.path)}: ${reason}`);
  }
}
