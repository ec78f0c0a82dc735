import { describe, expect, it } from '@ohos/hypium';
import { isOutline, wholePhoto } from '../main/ets/documents/Corners';
import { FILTERS, newPage, newRecord, PAPERS, parseRecord } from '../main/ets/documents/DocumentRecord';
import { fileNameFor } from '../main/ets/documents/FileName';
import { pdfImageOf } from '../main/ets/documents/pdf/PdfImage';
import { sheetFor } from '../main/ets/documents/pdf/PaperSheet';
import { firstFailure, Seeded } from './Seeded';

const CASES = 3000;
const ODD_VALUES = ['null', 'true', '-1', '0', '2', '0.5', '9e15', '1e999', '""', '"x"', '[]', '{}', '[null]', '[[]]'];
const ODD_LETTERS = Array.from('aZ7 .-/\\:*?"<>|\n\u0000\u202e发😀é').concat(['\ud800', 'con', '..']);

function soundRecord(): string {
  const record = newRecord('Title', 1700000000000);
  record.pages = [1, 2, 3].map(newPage);
  record.pages[0].corners = wholePhoto();
  record.nextPageId = 4;
  return JSON.stringify(record);
}

/** Values are exchanged for others, which leaves it JSON, and then it may be cut or garbled. */
function damaged(json: string, random: Seeded): string {
  const text = json.replace(/:(\d+|"\w*"|\[\])/g, (value) =>
    random.next() < 0.1 ? `:${random.pick(ODD_VALUES)}` : value,
  );
  const at = random.between(0, text.length);
  return random.pick([
    text,
    text,
    text,
    text.slice(0, at),
    text.slice(0, at) + random.pick(ODD_LETTERS) + text.slice(at + 1),
  ]);
}

function brokenInRecord(json: string): string {
  const record = parseRecord(json);
  const sound = record.pages.every(
    (page) =>
      Number.isSafeInteger(page.id) &&
      page.id > 0 &&
      FILTERS.includes(page.filter) &&
      page.turn % 90 === 0 &&
      page.revision >= 1 &&
      (isOutline(page.corners) || (page.corners.length === 0 && page.cleaned === 0)),
  );
  if (!sound || new Set(record.pages.map((page) => page.id)).size !== record.pages.length) {
    return `a page makes no sense in ${json}`;
  }
  if (
    typeof record.title !== 'string' ||
    !PAPERS.includes(record.paper) ||
    !(new Date(record.created).getFullYear() < 9999)
  ) {
    return `a field makes no sense in ${json}`;
  }
  return JSON.stringify(parseRecord(JSON.stringify(record)).pages) === JSON.stringify(record.pages) ? '' : 'not stable';
}

/** The least that passes for each kind of page image: 300 by 200 pixels. */
function soundImages(): number[][] {
  const zeros = (count: number): number[] => new Array<number>(count).fill(0);
  const jpeg = [0xff, 0xd8, 0xff, 0xe0, 0, 4, 0, 0, 0xff, 0xc0, 0, 17, 8, 0, 200, 1, 44, 3].concat(
    zeros(50),
    [0xff, 0xd9],
  );
  const png = [0x89, 0x50, 0x4e, 0x47].concat(zeros(14), [1, 44, 0, 0, 0, 200, 1], zeros(11), [10], zeros(30));
  return [jpeg, png];
}

function utf8Bytes(text: string): number {
  return encodeURIComponent(text).replace(/%../g, '_').length;
}

export default function documentsTests(): void {
  describe('Documents', () => {
    it('readsARecordBackAsItWasWritten', 0, () => {
      expect(JSON.stringify(parseRecord(soundRecord()))).assertEqual(soundRecord());
    });

    it('makesSenseOfAnyDamagedRecord', 0, () => {
      expect(ODD_VALUES.map(brokenInRecord).join('')).assertEqual('');
      expect(firstFailure(CASES, (random) => brokenInRecord(damaged(soundRecord(), random)))).assertEqual('');
    });

    it('takesNoCutImageAndNeverReadsPastADamagedOne', 0, () => {
      expect(soundImages().map((bytes) => pdfImageOf(new Uint8Array(bytes))?.width)).assertDeepEquals([300, 300]);
      const broken = (random: Seeded): string => {
        const bytes = new Uint8Array(random.pick(soundImages()));
        if (pdfImageOf(bytes.slice(0, random.between(0, bytes.length - 1))) !== undefined) {
          return 'a cut image was taken';
        }
        for (const at of random.list(4, () => random.between(0, 45))) {
          bytes[at] = random.pick([0, 1, 0xc0, 0xff, random.between(0, 255)]);
        }
        const found = pdfImageOf(bytes);
        return found === undefined || (found.width * found.height > 0 && found.data.length <= bytes.length)
          ? ''
          : 'empty';
      };
      expect(firstFailure(CASES, broken)).assertEqual('');
    });

    it('keepsTheLettersAndDigitsOfATitleInItsFileName', 0, () => {
      const titles = ['fax 7', 'scan 09:05:01', 'a/b', '发票 三月', '', '文'.repeat(200), '../x', 'NUL', 'con\n'];
      const names = ['fax 7', 'scan 09-05-01', 'a-b', '发票 三月', 'Scan', '文'.repeat(83), 'x', 'NUL_', 'con_'];
      expect(titles.map((title) => fileNameFor(title, '.pdf'))).assertDeepEquals(names.map((name) => `${name}.pdf`));
    });

    it('givesAnyTitleASafeFileName', 0, () => {
      const broken = (random: Seeded): string => {
        const name = fileNameFor(random.list(random.pick([4, 200]), () => random.pick(ODD_LETTERS)).join(''), '.pdf');
        const printable = name.split('').every((unit) => unit >= ' ' && unit !== '\u202e');
        return printable && utf8Bytes(name) <= 255 && !/[/\\:*?"<>|]|^[ .-]|^con\./.test(name) ? '' : name;
      };
      expect(firstFailure(CASES, broken)).assertEqual('');
    });

    it('placesAnyImageOnItsSheetAtASizeThatReadersTake', 0, () => {
      const broken = (random: Seeded): string => {
        const side = (): number => Math.ceil(Math.pow(16384, random.next()));
        const sheet = sheetFor({ width: side(), height: side() }, random.pick(PAPERS), random.next() < 0.5);
        const sized = [sheet.size.width, sheet.size.height].every((points) => points >= 3 && points <= 14400.001);
        return sized && sheet.image.x > -1e-6 && sheet.image.y > -1e-6 ? '' : JSON.stringify(sheet);
      };
      expect(firstFailure(CASES, broken)).assertEqual('');
    });
  });
}
