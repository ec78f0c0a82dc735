import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { UserError } from '../../simulator/core/UserError';
import { openPhotoDetector } from '../../simulator/ndk/photoDetector';
import { overlap } from './overlap';

const LEAST_MEAN_OVERLAP = 0.9;
const MOST_FALSE_FINDS = 1;

const LABELS = z.array(
  z.object({
    file: z.string(),
    group: z.string(),
    corners: z
      .array(z.tuple([z.number(), z.number()]))
      .length(4)
      .nullable(),
  }),
);
type Label = z.infer<typeof LABELS>[number];

interface Result extends Label {
  found: boolean;
  /** 0 for a miss. */
  overlap: number;
  heldOut: boolean;
}

/** Scores the detector on a folder of photos with a labels.json, and names each target that it misses. */
export async function main(args: string[]): Promise<string[]> {
  if (args.length !== 1) {
    throw new UserError('Give one folder, which holds photos and their labels.json');
  }
  const results = await detectAll(args[0]);
  console.log(row('Group', 'Pages', 'Mean IoU', 'Lowest', 'Missed', 'False finds'));
  for (const group of new Set(results.map((result) => result.group))) {
    console.log(
      summary(
        group,
        results.filter((result) => result.group === group),
      ),
    );
  }
  console.log(
    summary(
      'every second',
      results.filter((result) => result.heldOut),
    ),
  );
  console.log(summary('all', results));

  const { mean, falseFinds } = tally(results);
  return [
    ...(mean >= LEAST_MEAN_OVERLAP ? [] : [`The mean IoU is ${mean.toFixed(4)}, under ${LEAST_MEAN_OVERLAP}`]),
    ...(falseFinds.length > MOST_FALSE_FINDS
      ? falseFinds.map(({ file }) => `${file} has no page, but one was found`)
      : []),
  ];
}

async function detectAll(folder: string): Promise<Result[]> {
  const labels = (await readLabels(join(folder, 'labels.json'))).sort((a, b) => (a.file < b.file ? -1 : 1));
  const findIn = await openPhotoDetector();
  const results: Result[] = [];
  for (const [index, label] of labels.entries()) {
    const { corners } = await findIn(join(folder, label.file));
    const score = corners && label.corners ? overlap(corners, label.corners) : 0;
    results.push({ ...label, found: corners !== undefined, overlap: score, heldOut: index % 2 === 1 });
  }
  return results;
}

async function readLabels(file: string): Promise<Label[]> {
  try {
    const labels = LABELS.parse(JSON.parse(await readFile(file, 'utf8')));
    if (!labels.some((label) => label.corners)) {
      throw new Error('it labels no page');
    }
    return labels;
  } catch (error) {
    const cause = error instanceof z.ZodError ? z.prettifyError(error) : (error as Error).message;
    throw new UserError(`Cannot use ${file}: ${cause}`);
  }
}

function tally(results: Result[]): { pages: Result[]; mean: number; falseFinds: Result[] } {
  const pages = results.filter((result) => result.corners);
  return {
    pages,
    mean: pages.reduce((sum, page) => sum + page.overlap, 0) / pages.length,
    falseFinds: results.filter((result) => result.found && !result.corners),
  };
}

function summary(name: string, results: Result[]): string {
  const { pages, mean, falseFinds } = tally(results);
  const lowest = Math.min(...pages.map((page) => page.overlap));
  const missed = pages.filter((page) => !page.found).length;
  const negatives = results.length - pages.length;
  const ofPages = pages.length > 0 ? [mean.toFixed(3), lowest.toFixed(3), String(missed)] : ['-', '-', '-'];
  return row(name, String(pages.length), ...ofPages, negatives > 0 ? `${falseFinds.length} of ${negatives}` : '-');
}

function row(name: string, ...cells: string[]): string {
  return name.padEnd(14) + cells.map((cell) => cell.padStart(12)).join('');
}
