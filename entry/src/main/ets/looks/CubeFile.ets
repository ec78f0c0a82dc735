import { fileIo } from '@kit.CoreFileKit';
import { CubeProblem, CubeReading, readCube } from 'libentry.so';
import { withFile } from '../platform/Files';

/** Twice the largest table, of 65 points a side, as editors write it. */
export const MOST_CUBE_MEGABYTES = 32;
/** Enough of a file to hold the line that gives its size. */
const HEAD_BYTES = 65536;

export type ImportProblem = CubeProblem | 'tooLarge' | 'unreadable' | 'notStored' | 'tooManyLooks';

export class ImportError extends Error {
  readonly problem: ImportProblem;
  /** From 1, or 0 where no line is at fault. */
  readonly line: number;

  constructor(problem: ImportProblem, line: number = 0) {
    super(`${problem} at line ${line}`);
    this.problem = problem;
    this.line = line;
  }
}

export interface Cube {
  /** Empty if the file has none. */
  title: string;
  table: ArrayBuffer;
}

async function readOpenCube(fd: number): Promise<Cube> {
  const size = (await fileIo.stat(fd)).size;
  const tooLarge = size > MOST_CUBE_MEGABYTES * 1024 * 1024;
  const bytes = new ArrayBuffer(tooLarge ? HEAD_BYTES : size);
  if (size > 0 && (await fileIo.read(fd, bytes)) !== bytes.byteLength) {
    throw new ImportError('unreadable');
  }
  const parsing: Promise<CubeReading> = readCube(bytes);
  const reading = await parsing;
  // A file is nearly always too large because its table is, and that has a line to point to.
  if (tooLarge && reading.problem !== 'badSize') {
    throw new ImportError('tooLarge');
  }
  if (reading.table === undefined) {
    throw new ImportError(reading.problem ?? 'unreadable', reading.line);
  }
  return { title: reading.title ?? '', table: reading.table };
}

/** Rejects with an `ImportError` for a file that is no colour table. */
export function readCubeFile(uri: string): Promise<Cube> {
  return withFile(uri, fileIo.OpenMode.READ_ONLY, readOpenCube);
}
