import { linkSync, mkdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { markedPage, saved } from './pages';
import type { ScanDocument, Store } from './store';

/** A small JPEG whose header claims this size. */
export async function jpegClaiming(width: number, height: number) {
  const bytes = await markedPage().jpeg().toBuffer();
  const frame = bytes.indexOf(Buffer.of(0xff, 0xc0));
  bytes.writeUInt16BE(height, frame + 5);
  bytes.writeUInt16BE(width, frame + 7);
  return saved(bytes, 'huge.jpg');
}

export async function pngClaiming(width: number, height: number) {
  const bytes = await markedPage().png().toBuffer();
  bytes.writeUInt32BE(width, 16);
  bytes.writeUInt32BE(height, 20);
  bytes.writeUInt32BE(crc32(bytes.subarray(12, 29)), 29);
  return saved(bytes, 'huge.png');
}

/** A JPEG with a tail, as a motion photo has, to this size in all. */
export async function jpegOfBytes(size: number) {
  const file = await saved(markedPage().jpeg(), 'long.jpg');
  truncateSync(file, size);
  return file;
}

/** Makes a stored document, in `folder`, of the first page of `source` many times over. */
export function repeatPage(store: Store, source: ScanDocument, count: number, folder: string) {
  const from = store.folderOf(source);
  const { cleaned } = source.pages[0];
  const pages = Array.from({ length: count }, (_, i) => ({ ...source.pages[0], id: i + 1 }));
  mkdirSync(folder, { recursive: true });
  for (const { id } of pages) {
    for (const suffix of ['.photo', `-${cleaned}.page`, `-${cleaned}.thumb`]) {
      linkSync(join(from, source.pages[0].id + suffix), join(folder, id + suffix));
    }
  }
  const record = JSON.parse(readFileSync(join(from, 'document.json'), 'utf8'));
  writeFileSync(join(folder, 'document.json'), JSON.stringify({ ...record, pages, nextPageId: count + 1 }));
}

export const documentId = (serial: number) => `${String(serial).padStart(8, '0')}-0000abcd`;
