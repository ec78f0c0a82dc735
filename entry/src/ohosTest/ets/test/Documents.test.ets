import { fileIo } from '@kit.CoreFileKit';
import { image } from '@kit.ImageKit';
import { abilityDelegatorRegistry } from '@kit.TestKit';
import { afterAll, beforeAll, describe, expect, it } from '@ohos/hypium';
import { isWholePhoto } from '../../../main/ets/documents/Corners';
import { exportPdf } from '../../../main/ets/documents/Exporter';
import { Library } from '../../../main/ets/documents/Library';
import { PageCleaner } from '../../../main/ets/documents/PageCleaner';
import { DecodedPhoto, decodePhoto } from '../../../main/ets/documents/PhotoFile';
import { ScanDocument } from '../../../main/ets/documents/ScanDocument';
import { writeAtomically } from '../../../main/ets/platform/Files';
import { encodeJpeg, Picture } from '../../../main/ets/platform/Picture';

const WIDTH = 640;
const HEIGHT = 480;
/** An EXIF segment with one tag: the orientation 6, "turn a quarter clockwise". */
const TURNED: number[] = [
  0xff, 0xe1, 0, 34, 0x45, 0x78, 0x69, 0x66, 0, 0, 0x4d, 0x4d, 0, 42, 0, 0, 0, 8, 0, 1, 1, 0x12, 0, 3, 0, 0, 0, 1, 0, 6,
  0, 0, 0, 0, 0, 0,
];

function colourAt(x: number, y: number): number[] {
  if (x < 100 || x >= 540 || y < 85 || y >= 395) {
    return [107, 74, 50, 255];
  }
  if (x >= 130 && x < 190 && y >= 305 && y < 365) {
    return [180, 20, 20, 255];
  }
  return x > 220 && x < 500 && x % 16 < 4 && y > 115 && y < 365 && y % 9 < 6 ? [50, 50, 50, 255] : [240, 238, 232, 255];
}

/** A page that lies on its side, as a phone stores it. Upright, it has a red mark at its top left. */
async function sidewaysPhoto(): Promise<ArrayBuffer> {
  const rgba = new Uint8Array(WIDTH * HEIGHT * 4);
  for (let at = 0; at < WIDTH * HEIGHT; at++) {
    rgba.set(colourAt(at % WIDTH, Math.floor(at / WIDTH)), 4 * at);
  }
  const format = image.PixelMapFormat.RGBA_8888;
  const size: image.Size = { width: WIDTH, height: HEIGHT };
  const picture = new Picture(
    await image.createPixelMap(rgba.buffer, { size, srcPixelFormat: format, pixelFormat: format }),
  );
  const jpeg = new Uint8Array(await encodeJpeg(picture, 90));
  picture.release();
  const tagged = new Uint8Array(jpeg.length + TURNED.length);
  tagged.set(jpeg, TURNED.length);
  tagged.set([0xff, 0xd8].concat(TURNED));
  return tagged.buffer;
}

/** Red, green and blue, each 1 if it is bright. */
function brightChannels(page: DecodedPhoto, x: number, y: number): number[] {
  const at = Math.floor(y * page.geometry.height) * page.geometry.rowStride + 4 * Math.floor(x * page.geometry.width);
  return Array.from(new Uint8Array(page.pixels, at, 3)).map((level) => (level > 128 ? 1 : 0));
}

/** What the documents take for granted of Image Kit and the file system. It needs no camera. */
export default function documentsTests(): void {
  describe('Documents', () => {
    const cleaner = new PageCleaner();
    let folder = '';
    let document: ScanDocument;
    const cleaned = async (): Promise<DecodedPhoto> => {
      await cleaner.clean(document, 1);
      return decodePhoto(document.folder.imageOf(1, document.pages[0].cleaned));
    };
    beforeAll(async () => {
      folder = `${abilityDelegatorRegistry.getAbilityDelegator().getAppContext().cacheDir}/documents-test`;
      document = await new Library(folder).create('发票');
      const photo = await sidewaysPhoto();
      await document.addPage((path) => writeAtomically(path, photo));
    });
    afterAll(() => fileIo.rmdir(folder));

    it('cleansASidewaysPhotoIntoAnUprightPageInItsColours', 0, async () => {
      const page = await cleaned();
      expect(isWholePhoto(document.pages[0].corners)).assertFalse();
      expect(page.geometry.height).assertLarger(page.geometry.width);
      expect(brightChannels(page, 0.2, 0.14)).assertDeepEquals([1, 0, 0]);
    });

    it('decodesAPageOfOneBit', 0, async () => {
      await document.setFilter([1], 'bilevel');
      const page = await cleaned();
      expect([brightChannels(page, 0.2, 0.14), brightChannels(page, 0.8, 0.14)].join()).assertEqual('0,0,0,1,1,1');
    });

    it('findsItsDocumentAgainAndReplacesAPdf', 0, async () => {
      await document.setFilter([1], 'colour');
      const path = `${folder}/发票.pdf`;
      await writeAtomically(path, 'old');
      await exportPdf(document, path, cleaner);
      const pageBytes = (await fileIo.stat(document.folder.imageOf(1, document.pages[0].cleaned))).size;
      expect((await fileIo.stat(path)).size).assertLarger(pageBytes);
      const library = new Library(folder);
      await library.open();
      expect(await library.search('发票')).assertDeepEquals([document.id]);
    });
  });
}
