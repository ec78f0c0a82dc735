import { join } from 'node:path';
import { FONT_WEIGHTS, fontFile } from '../arkui/layout/font';
import { cached } from '../core/cache';

const PAGE_DIR = join(__dirname, 'page');

/** The files that make up the browser's page, by URL path. */
export async function pageFiles(): Promise<Map<string, string>> {
  const built = await cached('viewer-page', [PAGE_DIR, __filename], async (outdir) => {
    const { build } = await import('esbuild');
    const entryPoints = ['main.ts', 'style.css'].map((file) => join(PAGE_DIR, file));
    await build({ entryPoints, outdir, bundle: true, format: 'esm', external: ['/fonts/*'] });
  });
  return new Map([
    ['/', join(PAGE_DIR, 'index.html')],
    ['/main.js', join(built, 'main.js')],
    ['/style.css', join(built, 'style.css')],
    ...FONT_WEIGHTS.map((weight) => [`/fonts/${weight}.woff`, fontFile(weight)] as const),
  ]);
}
