import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname } from 'node:path';
import sharp from 'sharp';
import type { Pixels } from '../core/Pixels';
import { sendFile } from './sendFile';

type Download = { file: string; fill?: string } | { pixels: WeakRef<Pixels> };

const LARGEST_PICTURE = 1600;

/** The only things on the host that the browser can fetch: what is on screen or in the gallery. No URL holds a path. */
export class Downloads {
  private readonly byUrl = new Map<string, Download>();
  private readonly urlsOfPixels = new WeakMap<Pixels, string>();
  private readonly forget = new FinalizationRegistry<string>((url) => this.byUrl.delete(url));
  private nextPicture = 1;

  /** The URL changes with the file, so a page shows the final image of a two-stage photo. */
  ofFile(file: string, fill?: string): string {
    const version = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
    const url = `/file/${createHash('sha256')
      .update(JSON.stringify([file, fill]))
      .digest('hex')
      .slice(0, 24)}`;
    this.byUrl.set(url, { file, fill });
    return `${url}?${version}`;
  }

  ofPixels(pixels: Pixels): string {
    let url = this.urlsOfPixels.get(pixels);
    if (!url) {
      url = `/pixels/${this.nextPicture++}`;
      this.urlsOfPixels.set(pixels, url);
      this.byUrl.set(url, { pixels: new WeakRef(pixels) });
      this.forget.register(pixels, url);
    }
    return url;
  }

  /** False if there is no such thing. */
  async send(path: string, request: IncomingMessage, response: ServerResponse): Promise<boolean> {
    const download = this.byUrl.get(path);
    if (!download) {
      return false;
    }
    if ('pixels' in download) {
      const pixels = download.pixels.deref();
      return pixels !== undefined && sendPixels(pixels, response);
    }
    if (download.fill && extname(download.file) === '.svg') {
      const svg = filled(await readFile(download.file, 'utf8'), download.fill);
      response.writeHead(200, { 'Content-Type': 'image/svg+xml' }).end(svg);
      return true;
    }
    return sendFile(download.file, request, response);
  }
}

async function sendPixels({ width, height, data }: Pixels, response: ServerResponse): Promise<true> {
  const image = sharp(data, { raw: { width, height, channels: 4 } });
  image.resize(LARGEST_PICTURE, LARGEST_PICTURE, { fit: 'inside', withoutEnlargement: true });
  // JPEG is much the quicker, which matters to a snapshot that has to cover the preview at once.
  const format = data[3] === 255 && data.at(-1) === 255 ? 'jpeg' : 'png';
  const encoded = await image.toFormat(format).toBuffer();
  response.writeHead(200, { 'Content-Type': `image/${format}` }).end(encoded);
  return true;
}

/** `fillColor` replaces every fill. It leaves strokes, and shapes that have no fill, alone. */
function filled(svg: string, colour: string): string {
  const replaced = svg.replace(/\bfill="(?!none)[^"]*"/g, `fill="${colour}"`);
  return /<svg[^>]*\bfill=/.test(svg) ? replaced : replaced.replace('<svg', `<svg fill="${colour}"`);
}
