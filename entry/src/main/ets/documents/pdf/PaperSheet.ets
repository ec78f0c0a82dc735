import { Box, Extent, fitInside } from '../../platform/Geometry';
import { Paper } from '../DocumentRecord';

/** Lengths are in points, of which a millimetre has this many. */
const MM = 72 / 25.4;
const A4: Extent = { width: 210 * MM, height: 297 * MM };
const LETTER: Extent = { width: 612, height: 792 };
const A5: Extent = { width: 148 * MM, height: 210 * MM };
const LEGAL: Extent = { width: 612, height: 1008 };
/** Bank and identity cards, ISO/IEC 7810 ID-1. */
const CARD: Extent = { width: 53.98 * MM, height: 85.6 * MM };
const TILL_ROLL = 80 * MM;
/** What PDF readers must support. */
const LONGEST_SIDE = 14400;
const SHORTEST_SIDE = 3;

/** A4 and Letter differ by 9%, and proportions that come from perspective are good to a few. */
const MEASURED_TOLERANCE = 0.044;
const CARD_TOLERANCE = 0.025;
/** A whole photo has the proportions that it has, and is not stretched. */
const EXACT_TOLERANCE = 0.01;

/** A page of a PDF, and where on it the image goes. */
export interface PaperSheet {
  size: Extent;
  image: Box;
}

function matches(shape: Extent, paper: Extent, tolerance: number): boolean {
  return Math.abs(Math.log((shape.height / shape.width) * (paper.width / paper.height))) <= tolerance;
}

function likelyPaper(shape: Extent, tolerance: number): Extent {
  const standard = [A4, LETTER].find((paper) => matches(shape, paper, tolerance));
  if (standard !== undefined) {
    return standard;
  }
  if (matches(shape, CARD, Math.min(tolerance, CARD_TOLERANCE))) {
    return fitInside(shape, CARD);
  }
  const size = fitInside(shape, shape.height > 2 * shape.width ? { width: TILL_ROLL, height: LONGEST_SIDE } : A4);
  return { width: Math.max(size.width, SHORTEST_SIDE), height: size.height };
}

function transposed(extent: Extent): Extent {
  return { width: extent.height, height: extent.width };
}

/** `measured` says that the image's proportions were recovered from a perspective. Paper lies as its image does. */
export function sheetFor(image: Extent, paper: Paper, measured: boolean): PaperSheet {
  const wide = image.width > image.height;
  const shape = wide ? transposed(image) : image;
  const tolerance = measured ? MEASURED_TOLERANCE : EXACT_TOLERANCE;
  const named: Record<string, Extent> = { 'a4': A4, 'letter': LETTER, 'a5': A5, 'legal': LEGAL };
  const tall = paper === 'auto' ? likelyPaper(shape, tolerance) : named[paper];
  const size = wide ? transposed(tall) : tall;
  const placed = matches(shape, tall, tolerance) ? size : fitInside(image, size);
  const x = (size.width - placed.width) / 2;
  return { size, image: { x, y: (size.height - placed.height) / 2, width: placed.width, height: placed.height } };
}
