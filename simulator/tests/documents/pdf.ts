import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decoded } from '../app/pictures';
import { newFolder, numberOn } from './pages';

// A PDF is judged by other people's programs. Each of these throws if its program finds fault.

const run = (program: string, ...args: string[]) =>
  execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe', env: { ...process.env, OMP_THREAD_LIMIT: '1' } });

function filesFrom(program: string, ...args: string[]) {
  const folder = newFolder();
  run(program, ...args, join(folder, 'out'));
  return readdirSync(folder)
    .sort()
    .map((name) => join(folder, name));
}

export const checkPdf = (pdf: string) => run('qpdf', '--check', pdf);

export function rendered(pdf: string, longestSide = 120) {
  checkPdf(pdf);
  return Promise.all(filesFrom('pdftoppm', '-png', '-scale-to', String(longestSide), pdf).map(decoded));
}

export const pageNumbers = async (pdf: string) => (await rendered(pdf)).map(numberOn);

/** As they are embedded. */
export const imageBytes = (pdf: string) => filesFrom('pdfimages', '-all', pdf).map((file) => readFileSync(file));

export function imagesIn(pdf: string) {
  const rows = run('pdfimages', '-list', pdf).trim().split('\n').slice(2);
  return rows
    .map((row) => row.trim().split(/\s+/))
    .map((cells) => ({
      width: Number(cells[3]),
      height: Number(cells[4]),
      bits: Number(cells[7]),
      encoding: cells[8],
    }));
}

/** In millimetres. */
export function paperSizes(pdf: string) {
  const sizes = run('pdfinfo', '-l', '9999', pdf).matchAll(/size: +([\d.]+) x ([\d.]+) pts/g);
  return [...sizes].map((size) => size.slice(1).map((points) => Math.round((Number(points) * 25.4) / 72)));
}

export function titleIn(pdf: string) {
  const { qpdf } = JSON.parse(run('qpdf', '--json=2', '--json-key=qpdf', pdf));
  const info = qpdf[1][`obj:${qpdf[1].trailer.value['/Info']}`];
  return (info.value['/Title'] as string).replace(/^u:/, '');
}

/** The share of `words` that Tesseract reads, in order, on the first page. */
export function shareRead(pdf: string, words: string[]) {
  const [page] = filesFrom('pdftoppm', '-gray', '-r', '250', pdf);
  const read = run('tesseract', page, '-', '--psm', '6', '--dpi', '250').split(/\s+/);
  let longest = new Array<number>(read.length + 1).fill(0);
  for (const word of words) {
    const next = [0];
    read.forEach((each, i) => next.push(each === word ? longest[i] + 1 : Math.max(longest[i + 1], next[i])));
    longest = next;
  }
  return longest[read.length] / words.length;
}
