import { readFileSync } from 'node:fs';
import { create, type Font } from 'fontkit';

export const FONT_WEIGHTS = [400, 500, 700] as const;
export type FontWeight = (typeof FONT_WEIGHTS)[number];

const fonts = new Map<FontWeight, Font>();
const advances = new Map<string, number>();

/** Noto Sans stands in for the platform's font. The browser is served the same files. */
export function fontFile(weight: FontWeight): string {
  return require.resolve(`@fontsource/noto-sans/files/noto-sans-latin-${weight}-normal.woff`);
}

/** Without kerning. A character that the font lacks, as it does Chinese, is one em wide. */
export function widthInEms(text: string, weight: FontWeight): number {
  let width = 0;
  for (const character of text) {
    const advance = advances.get(weight + character) ?? advanceOf(character.codePointAt(0) ?? 0, weight);
    advances.set(weight + character, advance);
    width += advance;
  }
  return width;
}

function advanceOf(codePoint: number, weight: FontWeight): number {
  const font = fonts.get(weight) ?? (create(readFileSync(fontFile(weight))) as Font);
  fonts.set(weight, font);
  return font.hasGlyphForCodePoint(codePoint) ? font.glyphForCodePoint(codePoint).advanceWidth / font.unitsPerEm : 1;
}
