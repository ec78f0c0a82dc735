import { PageFilter } from 'libentry.so';
import { MOST_PAGES, Paper, Quality } from '../../documents/DocumentRecord';
import { Refusal } from '../../documents/Importer';
import { MOST_BYTES, MOST_PIXELS, MOST_PIXELS_DECODED_WHOLE } from '../../documents/PhotoFile';
import { ScanDocument } from '../../documents/ScanDocument';

export function titleOf(document: ScanDocument): ResourceStr {
  return document.title === '' && document.state !== 'unread' ? $r('app.string.untitled') : document.title;
}

export function pageCount(count: number): Resource {
  return count === 1 ? $r('app.string.one_page') : $r('app.string.page_count', count);
}

/** Why the document cannot be opened, if it cannot. */
export function obstacleOf(document: ScanDocument): Resource | undefined {
  if (document.state === 'newer') {
    return $r('app.string.document_newer');
  }
  return document.state === 'unreadable' ? $r('app.string.document_unreadable') : undefined;
}

export function filterName(filter: PageFilter): Resource {
  const names: Record<PageFilter, Resource> = {
    'colour': $r('app.string.filter_colour'),
    'grey': $r('app.string.filter_grey'),
    'bilevel': $r('app.string.filter_bilevel'),
    'original': $r('app.string.filter_original'),
  };
  return names[filter];
}

export function paperName(paper: Paper): ResourceStr {
  const names: Record<Paper, ResourceStr> = {
    'auto': $r('app.string.paper_auto'),
    'a4': 'A4',
    'letter': 'Letter',
    'a5': 'A5',
    'legal': 'Legal',
  };
  return names[paper];
}

export function qualityName(quality: Quality): Resource {
  if (quality === 'standard') {
    return $r('app.string.pdf_standard');
  }
  return quality === 'small' ? $r('app.string.pdf_small') : $r('app.string.pdf_best');
}

export function refusalText(refusal: Refusal): Resource {
  switch (refusal.problem) {
    case 'notAnImage':
      return $r('app.string.not_an_image', refusal.name);
    case 'damagedImage':
      return $r('app.string.damaged_image', refusal.name);
    case 'tooManyPixels':
      return $r('app.string.too_many_pixels', refusal.name, MOST_PIXELS / 1e6, MOST_PIXELS_DECODED_WHOLE / 1e6);
    case 'tooManyBytes':
      return $r('app.string.too_many_bytes', refusal.name, MOST_BYTES / 1e6);
    case 'tooManyPages':
      return $r('app.string.too_many_pages', MOST_PAGES);
    case 'unreadablePage':
      return $r('app.string.unreadable_page', refusal.name);
    case 'storageFull':
      return $r('app.string.no_room_for_file', refusal.name);
    default:
      return $r('app.string.unreadable_file', refusal.name);
  }
}
