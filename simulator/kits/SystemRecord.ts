import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { z } from 'zod';
import { UserError } from '../core/UserError';

/** What a system service remembers across boots, as a JSON file in the data folder. */
export class SystemRecord<T> {
  constructor(
    private readonly file: string,
    private readonly schema: z.ZodType<T>,
  ) {}

  read(): T | undefined {
    try {
      return existsSync(this.file) ? this.schema.parse(JSON.parse(readFileSync(this.file, 'utf8'))) : undefined;
    } catch {
      throw new UserError(`${this.file} is damaged; delete it or use another data folder`);
    }
  }

  write(content: T): void {
    mkdirSync(dirname(this.file), { recursive: true });
    writeFileSync(`${this.file}.new`, JSON.stringify(content, undefined, 2));
    renameSync(`${this.file}.new`, this.file);
  }
}
