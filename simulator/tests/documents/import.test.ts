import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import sharp, { type Sharp } from 'sharp';
import { colourAt, corners, UPRIGHT } from '../app/pictures';
import { documentId, jpegClaiming, jpegOfBytes, pngClaiming, repeatPage } from './hugeFiles';
import { markedFiles, markedPage, numberOn, photoOf, saved, textPage } from './pages';
import { checkPdf, imagesIn, pageNumbers, paperSizes, rendered } from './pdf';
import { withStore } from './store';

const photo = async (number: number) => sharp(await (await photoOf(markedPage(number))).image.png().toBuffer());

/** How a camera stores an upright picture under each EXIF orientation. sharp mirrors first, and then turns. */
const STORED: ((image: Sharp) => Sharp)[] = [
  (image) => image,
  (image) => image.flop(),
  (image) => image.rotate(180),
  (image) => image.flip(),
  (image) => image.flop().rotate(270),
  (image) => image.rotate(270),
  (image) => image.flop().rotate(90),
  (image) => image.rotate(90),
];

test('a page is upright and unmirrored in every EXIF orientation, found or not', () =>
  withStore(async (store) => {
    const sources = [await photo(1), sharp(await markedPage().png().toBuffer())];
    const files = sources.flatMap((source) =>
      STORED.map((stored, i) =>
        saved(
          stored(source.clone())
            .withMetadata({ orientation: i + 1 })
            .jpeg(),
        ),
      ),
    );
    const pages = await rendered(await store.pdfOf(await store.documentOf(await Promise.all(files))));
    assert.deepEqual(pages.map(corners), Array(16).fill(UPRIGHT));
  }));

test('takes images as people save them, under any name', () =>
  withStore(async (store) => {
    const withTail = Buffer.concat([await (await photo(8)).jpeg().toBuffer(), Buffer.from('ftypmp42'.repeat(500))]);
    const files = [
      await saved((await photo(1)).jpeg({ progressive: true }), 'IMG 0001 (copy).JPEG'),
      await saved((await photo(2)).toColourspace('b-w').jpeg(), '发票 100%.jpg'),
      await saved((await photo(3)).toColourspace('cmyk').jpeg(), 'no suffix'),
      await saved((await photo(4)).webp(), 'really a webp.jpg'),
      await saved((await photo(5)).webp({ lossless: true, effort: 0 }), '-a#b?c&d.webp'),
      await saved((await photo(6)).toColourspace('rgb16').png({ progressive: true }), '.hidden'),
      await saved((await photo(7)).png({ palette: true, effort: 1 }), 'scan.pdf'),
      await saved(withTail, 'MVIMG_1.jpg'),
    ];
    assert.deepEqual(await pageNumbers(await store.pdfOf(await store.documentOf(files))), [1, 2, 3, 4, 5, 6, 7, 8]);
  }));

test('a page that is flat already is kept whole', () =>
  withStore(async (store) => {
    const document = await store.documentOf([await saved(textPage(620).image.png()), ...(await markedFiles(2))]);
    const whole = [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
    ].map(([x, y]) => ({ x, y }));
    assert.deepEqual(
      document.pages.map((page) => page.corners),
      [whole, whole, whole],
    );
  }));

test('what is clear in a PNG becomes paper, and a single pixel is a page', () =>
  withStore(async (store) => {
    const ink = sharp(
      Buffer.from('<svg width="210" height="297"><path d="M37 148h16" stroke="#000" stroke-width="24"/></svg>'),
    );
    const document = await store.documentOf([await saved(ink.png()), await saved(markedPage(1, 1, 1).png())]);
    const pages = await rendered(await store.pdfOf(document));
    assert.deepEqual([pages.length, numberOn(pages[0]), colourAt(pages[0], 0.5, 0.2)], [2, 1, 'white']);
  }));

test('names each file that is no image, keeps the others, and leaves nothing of the bad ones', () =>
  withStore(async (store) => {
    const [first, second] = await markedFiles(2);
    const cut = (await (await photo(3)).jpeg().toBuffer()).subarray(0, 3000);
    const bad = [await saved('Dear Sir', '信 1.jpg'), await saved('', 'empty.png'), await saved(cut, 'cut.jpg')];
    const document = await store.library.create('Mixed');
    assert.deepEqual(await store.add(document, [first, ...bad, second]), [
      { name: '信 1.jpg', problem: 'notAnImage' },
      { name: 'empty.png', problem: 'notAnImage' },
      { name: 'cut.jpg', problem: 'damagedImage' },
    ]);
    assert.deepEqual(await pageNumbers(await store.pdfOf(document)), [1, 2]);
    assert.equal(readdirSync(store.folderOf(document)).length, 2 * 3 + 1);
  }));

test('refuses too many pixels and bytes from the header, without a copy or a decode', () =>
  withStore(async (store) => {
    const files = [await jpegClaiming(20_000, 12_501), await pngClaiming(12_000, 10_001), await jpegOfBytes(250e6 + 1)];
    const refusals = await store.add(await store.library.create('Huge'), files);
    assert.deepEqual(
      refusals.map(({ problem }) => problem),
      ['tooManyPixels', 'tooManyPixels', 'tooManyBytes'],
    );
    const costly = ['fileIo.copyFile', 'image.ImageSource.createPixelMap'];
    assert.deepEqual(
      costly.map((name) => store.machine.calls.count(name)),
      [0, 0],
    );
  }));

test('takes a photo of 108 megapixels, decoding less than 70 MB of it', () =>
  withStore(async (store) => {
    const large = (await photo(9)).resize(9000, 12_000, { kernel: 'nearest' }).jpeg({ optimiseCoding: false });
    const pdf = await store.pdfOf(await store.documentOf([await saved(large)]));
    assert.deepEqual([await pageNumbers(pdf), paperSizes(pdf)], [[9], [[210, 297]]]);
    assert.ok(imagesIn(pdf)[0].height > 2300);
    const decodes = store.machine.calls.recent.filter(({ name }) => name === 'image.decoderMemory');
    assert.deepEqual(
      decodes.map(({ detail }) => Number(detail) < 70e6),
      [true],
    );
  }));

test('exports 500 pages, and refuses at once an import that would pass 1000', () =>
  withStore(async (store) => {
    const [file] = await markedFiles(1);
    repeatPage(
      store,
      await store.documentOf([await saved(markedPage(1, 42).jpeg())]),
      499,
      join(store.root, documentId(9)),
    );
    const document = store.library.document(documentId(9));
    await document.load();
    await assert.rejects(store.add(document, Array(502).fill(file)), { problem: 'tooManyPages' });
    assert.deepEqual(await store.add(document, [file]), []);
    const pdf = await store.pdfOf(document);
    checkPdf(pdf);
    assert.equal(paperSizes(pdf).length, 500);
  }));
