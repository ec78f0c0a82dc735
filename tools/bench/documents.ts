import { execFileSync } from 'node:child_process';
import { join, relative } from 'node:path';
import sharp, { type Sharp } from 'sharp';
import { PROJECT_DIR } from '../../simulator/core/cache';
import {
  documentId,
  jpegClaiming,
  jpegOfBytes,
  pngClaiming,
  repeatPage,
} from '../../simulator/tests/documents/hugeFiles';
import { markedPage, newFolder, photoFile, saved, textPage } from '../../simulator/tests/documents/pages';
import { withStore } from '../../simulator/tests/documents/store';
import { type Figures, MEASURES } from './documentMeasures';

const MEMORY_CAP_BYTES = 1.5 * 2 ** 30;
const CPU_CAP_SECONDS = 300;

function measure(name: string, ...args: string[]): Figures {
  const caps = [`--data=${MEMORY_CAP_BYTES}`, `--cpu=${CPU_CAP_SECONDS}`];
  const tool = [process.execPath, join(PROJECT_DIR, 'bin/tool.js'), 'bench/documents', '--measure', name, ...args];
  return JSON.parse(execFileSync('prlimit', [...caps, ...tool], { encoding: 'utf8' })) as Figures;
}

function report(label: Figures, figures: Figures): Figures {
  console.log(JSON.stringify({ ...label, ...figures }));
  return figures;
}

/** A data folder for each shape of library, all made of one page of text that was photographed at 12 megapixels. */
async function libraries(shapes: { documents: number; pages: number }[]): Promise<string[]> {
  const photo = await photoFile(textPage(2480).image, { width: 3000, height: 4000, pitch: 0.3, shadow: 0.4 });
  return withStore(async (store) => {
    const source = await store.documentOf([photo]);
    return shapes.map(({ documents, pages }) => {
      const dataDir = newFolder();
      for (let serial = 1; serial <= documents; serial++) {
        repeatPage(
          store,
          source,
          pages,
          join(dataDir, relative(store.machine.dataDir, store.root), documentId(serial)),
        );
      }
      return dataDir;
    });
  });
}

function grownBy(what: string, [few, many]: Figures[]): string[] {
  return Number(many.peakMb) > 1.2 * Number(few.peakMb) ? [`${what}: memory grew by more than a fifth`] : [];
}

async function exporting(): Promise<string[]> {
  const folders = await libraries([20, 200].map((pages) => ({ documents: 1, pages })));
  return ['standard', 'best'].flatMap((quality) =>
    grownBy(
      quality,
      folders.map((folder) => report({ quality }, measure('export', folder, quality))),
    ),
  );
}

async function opening(): Promise<string[]> {
  const counts = [100, 1000];
  const folders = await libraries(counts.map((documents) => ({ documents, pages: 1 })));
  const median = (folder: string): Figures =>
    Array.from({ length: 5 }, () => measure('library', folder)).sort((a, b) => Number(a.cpuMs) - Number(b.cpuMs))[2];
  return grownBy(
    'library',
    counts.map((documents, i) => report({ documents }, median(folders[i]))),
  );
}

async function limits(): Promise<string[]> {
  const small = await photoFile(markedPage(), { width: 120, height: 160 });
  const enlarged = (width: number, height: number): Sharp => sharp(small).resize(width, height, { kernel: 'nearest' });
  const cases: [limit: string, file: string, copies: number, outcome: string][] = [
    ['JPEG of 108 MP', await saved(enlarged(9000, 12_000).jpeg({ optimiseCoding: false })), 1, 'pages: 1'],
    ['JPEG of 250 MP', await saved(enlarged(15_625, 16_000).jpeg({ optimiseCoding: false })), 1, 'pages: 1'],
    [
      'lossless WebP of 120 MP',
      await saved(enlarged(10_000, 12_000).webp({ effort: 0, lossless: true })),
      1,
      'pages: 1',
    ],
    ['PNG of 120 MP', await saved(enlarged(10_000, 12_000).png({ compressionLevel: 1 })), 1, 'pages: 1'],
    ['250 MB', await jpegOfBytes(250e6), 1, 'pages: 1'],
    ['1000 pages', small, 1000, 'pages: 1000'],
    ['JPEG past 250 MP', await jpegClaiming(15_625, 16_001), 1, 'tooManyPixels'],
    ['PNG past 120 MP', await pngClaiming(10_000, 12_001), 1, 'tooManyPixels'],
    ['past 250 MB', await jpegOfBytes(250e6 + 1), 1, 'tooManyBytes'],
    ['1001 pages', small, 1001, 'tooManyPages'],
  ];
  return cases.flatMap(([limit, file, copies, outcome]) =>
    report({ limit }, measure('limit', file, String(copies))).outcome === outcome ? [] : [`${limit}: not ${outcome}`],
  );
}

const PARTS = new Map([
  ['export', exporting],
  ['library', opening],
  ['limits', limits],
]);

/** `node bin/tool.js bench/documents [export] [library] [limits]`: time and memory, each run under a cap on both. */
export async function main(args: string[]): Promise<string[]> {
  if (args[0] === '--measure') {
    console.log(JSON.stringify(await MEASURES[args[1]](...args.slice(2))));
    return [];
  }
  const problems: string[] = [];
  for (const name of args.length > 0 ? args : PARTS.keys()) {
    problems.push(
      ...((await PARTS.get(name)?.()) ?? [`There is no part ${name}; there are ${[...PARTS.keys()].join(', ')}`]),
    );
  }
  return problems;
}
