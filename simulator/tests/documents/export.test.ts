import assert from 'node:assert/strict';
import { readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { corners, UPRIGHT } from '../app/pictures';
import { markedFiles, markedPage, photoFile, saved, textPage } from './pages';
import { checkPdf, imageBytes, imagesIn, pageNumbers, paperSizes, rendered, shareRead, titleIn } from './pdf';
import { withStore } from './store';

test('Tesseract reads 98% of a tilted, shadowed page, which takes under 300 kB', (context) =>
  withStore(async (store) => {
    const { image, words } = textPage(1900);
    const pose = { width: 2250, height: 3000, pitch: 0.4, roll: -0.14, shadow: 0.5 };
    const document = await store.documentOf([await photoFile(image, pose)]);
    const pdf = await store.pdfOf(document);
    const share = shareRead(pdf, words);
    context.diagnostic(`${words.length} words, ${(100 * share).toFixed(1)}% read, ${statSync(pdf).size} bytes`);
    assert.ok(share >= 0.98, `${share}`);
    assert.ok(statSync(pdf).size < 305_000);
    assert.deepEqual(paperSizes(pdf), [[210, 297]]);

    const sizeAt = async (quality: string) => {
      await document.change((draft) => (draft.quality = quality));
      return statSync(await store.pdfOf(document)).size;
    };
    const sizes = [await sizeAt('small'), statSync(pdf).size, await sizeAt('best')];
    context.diagnostic(`small, standard, best: ${sizes.join(', ')} bytes`);
    assert.ok(sizes[0] < 0.7 * sizes[1] && sizes[1] < 0.7 * sizes[2], String(sizes));
  }));

test('a turn leaves the size of the PDF, and four leave its image byte for byte', () =>
  withStore(async (store) => {
    const document = await store.documentOf([await photoFile(markedPage(1, 420))]);
    const before = await store.pdfOf(document);
    await document.turnPage(1);
    assert.ok(Math.abs(statSync(await store.pdfOf(document)).size / statSync(before).size - 1) < 0.05);
    await Promise.all([1, 1, 1].map((id) => document.turnPage(id)));
    const stored = readFileSync(join(store.folderOf(document), '1-1.page'));
    assert.deepEqual([imageBytes(before), imageBytes(await store.pdfOf(document))], [[stored], [stored]]);
  }));

test('two pages show their four marks in the right places, in all 16 pairs of turns', () =>
  withStore(async (store) => {
    const document = await store.documentOf(await Promise.all([1, 2].map((n) => photoFile(markedPage(n)))));
    const turned = (marks: string[], turns: number) =>
      turns
        ? turned(
            [2, 0, 3, 1].map((i) => marks[i]),
            turns - 1,
          )
        : marks;
    for (const first of [0, 1, 2, 3]) {
      for (const second of [0, 1, 2, 3]) {
        const pages = await rendered(await store.pdfOf(document), 60);
        assert.deepEqual(pages.map(corners), [turned(UPRIGHT, first), turned(UPRIGHT, second)]);
        assert.deepEqual(
          pages.map((page) => page.width > page.height),
          [first % 2 === 1, second % 2 === 1],
        );
        await document.turnPage(2);
      }
      await document.turnPage(1);
    }
  }));

test('paper is A4 or Letter where it matches, its own shape for receipts and cards, or what the user picks', () =>
  withStore(async (store) => {
    const shapes = [
      [210, 297],
      [216, 279],
      [80, 260],
      [172, 108],
    ];
    const photos = shapes.map(([width, height]) =>
      photoFile(markedPage(1, 2 * width, 2 * height), { distance: width > height ? 2.6 : 1.3 }),
    );
    const document = await store.documentOf(await Promise.all(photos));
    const [a4, letter, receipt, card] = paperSizes(await store.pdfOf(document));
    assert.deepEqual([a4, letter, receipt[0]], [[210, 297], [216, 279], 80]);
    assert.ok(Math.abs(receipt[1] - 260) <= 5 && Math.abs(card[0] - 86) <= 1 && Math.abs(card[1] - 54) <= 1);
    await document.change((draft) => (draft.paper = 'a5'));
    assert.deepEqual(paperSizes(await store.pdfOf(document)), [
      [148, 210],
      [148, 210],
      [148, 210],
      [210, 148],
    ]);
  }));

test('black and white takes one bit, and going back to colour gives the first image again', () =>
  withStore(async (store) => {
    const photo = await photoFile(markedPage(21), { shadow: 0.4 });
    const document = await store.documentOf([photo]);
    const colour = imageBytes(await store.pdfOf(document));
    await document.setFilter([1], 'bilevel');
    const pdf = await store.pdfOf(document);
    assert.deepEqual([imagesIn(pdf)[0].bits, await pageNumbers(pdf)], [1, [21]]);
    await document.setFilter([1], 'colour');
    assert.deepEqual(imageBytes(await store.pdfOf(document)), colour);
    assert.deepEqual(readFileSync(join(store.folderOf(document), '1.photo')), readFileSync(photo));
  }));

test('any title is text in the metadata', () =>
  withStore(async (store) => {
    const document = await store.documentOf([await saved(markedPage().jpeg())]);
    for (const title of ['发票 三月 😀', 'a) /Author (b\\', 'endobj\n%%EOF <>', '']) {
      await document.rename(title);
      const pdf = await store.pdfOf(document);
      checkPdf(pdf);
      assert.equal(titleIn(pdf), title);
    }
  }));

test("a page's photo and its image stand in for each other, and a page with neither is named", () =>
  withStore(async (store) => {
    const document = await store.documentOf(await markedFiles(3));
    const file = (name: string) => join(store.folderOf(document), name);
    truncateSync(file('1-1.page'), 900);
    writeFileSync(file('2.photo'), 'damaged');
    for (const quality of ['standard', 'best']) {
      await document.change((draft) => (draft.quality = quality));
      assert.deepEqual(await pageNumbers(await store.pdfOf(document)), [1, 2, 3]);
    }
    truncateSync(file('2-1.page'));
    await assert.rejects(store.pdfOf(document), { problem: 'unreadablePage', place: 2 });
  }));
