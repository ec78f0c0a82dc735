import { readFileSync } from 'node:fs';

/** The rows of a tab-separated file under its heading, by their first column. */
export function readTable(file: string): Map<string, string[]> {
  const rows = readFileSync(file, 'utf8').trim().split(/\r?\n/).slice(1);
  return new Map(rows.map((row) => row.split('\t')).map(([key, ...rest]) => [key, rest]));
}
