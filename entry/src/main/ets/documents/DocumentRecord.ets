import { PageFilter } from 'libentry.so';
import { Point } from '../platform/Geometry';
import { Fields } from '../platform/Store';
import { isOutline } from './Corners';

export const FORMAT_VERSION = 1;
export const MOST_PAGES = 1000;
export const LONGEST_TITLE = 300;
/** No stored number reaches it. As a time, it is the year 5138, which a PDF's date can still hold. */
const TOO_LARGE = 1e14;

export type Paper = 'auto' | 'a4' | 'letter' | 'a5' | 'legal';
export type Quality = 'standard' | 'small' | 'best';

/** In each list, the first is the default. */
export const FILTERS: PageFilter[] = ['colour', 'grey', 'bilevel', 'original'];
export const PAPERS: Paper[] = ['auto', 'a4', 'letter', 'a5', 'legal'];
export const QUALITIES: Quality[] = ['standard', 'small', 'best'];

/** A photo, and the edits that make a page of it. */
export interface Page {
  /** Names the page's files. It says nothing of the page's place, and is never used twice in a document. */
  id: number;
  /** Empty until the page has been looked for in its photo. */
  corners: Point[];
  filter: PageFilter;
  /** Degrees clockwise. Whatever shows the page applies it, so turning never touches the pixels. */
  turn: number;
  /** Counts the edits that change the pixels. */
  revision: number;
  /** The revision that the stored image and thumbnail show, or 0 if there are none. */
  cleaned: number;
}

/** The contents of `document.json`, which docs/formats.md describes. */
export interface DocumentRecord {
  version: number;
  title: string;
  /** Milliseconds since 1970. */
  created: number;
  paper: Paper;
  quality: Quality;
  /** A photo with this id or a later one came after the record was written. */
  nextPageId: number;
  pages: Page[];
}

export function newRecord(title: string, created: number): DocumentRecord {
  return { version: FORMAT_VERSION, title, created, paper: PAPERS[0], quality: QUALITIES[0], nextPageId: 1, pages: [] };
}

export function newPage(id: number): Page {
  return { id, corners: [], filter: FILTERS[0], turn: 0, revision: 1, cleaned: 0 };
}

export function copyOf(record: DocumentRecord): DocumentRecord {
  const copyOfPage = (page: Page): Page => ({
    id: page.id,
    corners: page.corners.slice(),
    filter: page.filter,
    turn: page.turn,
    revision: page.revision,
    cleaned: page.cleaned,
  });
  return {
    version: record.version,
    title: record.title,
    created: record.created,
    paper: record.paper,
    quality: record.quality,
    nextPageId: record.nextPageId,
    pages: record.pages.map(copyOfPage),
  };
}

function wholeNumber(fields: Fields, key: string): number {
  const value = fields.number(key, 0);
  return Number.isInteger(value) && value > 0 && value < TOO_LARGE ? value : 0;
}

function pageFrom(fields: Fields): Page {
  const corners = fields.records('corners').map((at): Point => ({ x: at.number('x', NaN), y: at.number('y', NaN) }));
  return {
    id: wholeNumber(fields, 'id'),
    corners: isOutline(corners) ? corners : [],
    filter: fields.oneOf('filter', FILTERS),
    turn: fields.oneOf('turn', [0, 90, 180, 270]),
    revision: Math.max(1, wholeNumber(fields, 'revision')),
    cleaned: isOutline(corners) ? wholeNumber(fields, 'cleaned') : 0,
  };
}

/** Keeps whatever makes sense in the text. If the list of pages is in doubt, `nextPageId` disowns no photo. */
export function parseRecord(json: string): DocumentRecord {
  const fields = new Fields(json);
  const listed = fields.records('pages');
  const ids = new Set<number>([0]);
  const pages = listed.map(pageFrom).filter((page) => !ids.has(page.id) && ids.add(page.id).size > 0);
  return {
    version: wholeNumber(fields, 'version'),
    title: fields.text('title'),
    created: wholeNumber(fields, 'created'),
    paper: fields.oneOf('paper', PAPERS),
    quality: fields.oneOf('quality', QUALITIES),
    nextPageId: pages.length > 0 && pages.length === listed.length ? wholeNumber(fields, 'nextPageId') : 0,
    pages,
  };
}
