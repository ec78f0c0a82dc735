import { execFile } from 'node:child_process';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import sharp from 'sharp';

export interface PagePicture {
  file: string;
  /** Width over height. */
  shape: number;
}

const LONGER_SIDE = 1200;

/** Draws each page into `folder` with Poppler. Undefined if the file is not a PDF that it can read. */
export async function renderPdf(pdf: string, folder: string, signal: AbortSignal): Promise<PagePicture[] | undefined> {
  const args = ['-jpeg', '-scale-to', String(LONGER_SIDE), pdf, join(folder, 'page')];
  try {
    await promisify(execFile)('pdftoppm', args, { signal });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') {
      throw new Error('Showing a PDF needs pdftoppm, from poppler-utils', { cause: error });
    }
    return undefined;
  }
  const files = (await readdir(folder)).sort().map((name) => join(folder, name));
  return Promise.all(
    files.map(async (file) => {
      const { width, height } = await sharp(file).metadata();
      return { file, shape: width / height };
    }),
  );
}
