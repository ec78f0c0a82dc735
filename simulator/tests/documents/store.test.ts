import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { corners } from '../app/pictures';
import { documentId, repeatPage } from './hugeFiles';
import { markedFiles, newFolder } from './pages';
import { imagesIn, pageNumbers, paperSizes, rendered, titleIn } from './pdf';
import { openStore, type ScanDocument, withStore } from './store';

/** Every call that can change what is on the disk. */
const WRITES = ['open', 'write', 'copyFile', 'rename', 'unlink', 'mkdir', 'rmdir'].map((name) => `fileIo.${name}`);

const summary = (documents: ScanDocument[]) =>
  JSON.stringify(
    documents.map(({ state, title, pages }) => [state, title, pages.map((page) => [page.id, page.turn, page.filter])]),
  );

test('a kill before any write leaves the library as it was before that step, or after it', (context) =>
  withStore(async (store) => {
    const files = await markedFiles(3);
    let document: ScanDocument;
    const steps = [
      async () => (document = await store.library.create('First')),
      ...files.map((file) => () => store.add(document, [file])),
      () => document.rename('Second'),
      () => document.movePage(3, 0),
      () => document.turnPage(1),
      () => document.setFilter([2], 'bilevel').then(() => store.cleaner.clean(document, 2)),
      async () => {
        const page = document.pages[1];
        await document.removePage(page.id);
        await document.erasePage(page);
      },
      () => store.library.remove(document.id).then(() => store.library.erase(document.id)),
    ];
    // A copy of the disk is all that a kill would leave.
    const states = [summary([])];
    const kills: { step: number; name: string }[] = [];
    for (const call of WRITES) {
      store.machine.calls.plan(call, () => {
        kills.push({ step: states.length, name: `kill-${kills.length}` });
        cpSync(store.root, join(store.root, '..', kills.at(-1)!.name, 'documents'), { recursive: true });
        return undefined;
      });
    }
    for (const step of steps) {
      await step();
      states.push(summary(await store.loadAll()));
    }
    WRITES.forEach((call) => store.machine.calls.heal(call));
    context.diagnostic(`${kills.length} kills`);
    assert.equal(new Set(states).size, steps.length);

    for (const { step, name } of kills) {
      const documents = await store.loadAll(await store.libraryIn(name));
      assert.ok([states[step - 1], states[step]].includes(summary(documents)), `${name}: ${summary(documents)}`);
      const left = readdirSync(join(store.root, '..', name), { recursive: true, encoding: 'utf8' });
      assert.deepEqual(
        left.filter((path) => /\.(part|deleted)$/.test(path)),
        [],
        name,
      );
      for (const each of documents) {
        for (const { id, cleaned } of each.pages) {
          assert.deepEqual(readFileSync(join(store.folderOf(each), `${id}.photo`)), readFileSync(files[id - 1]), name);
          assert.ok(
            cleaned === 0 || readFileSync(join(store.folderOf(each), `${id}-${cleaned}.page`)).length > 0,
            name,
          );
        }
      }
    }
  }));

test('twenty pages return in order after a kill during their export, and no PDF has the final name', async () => {
  const dataDir = newFolder();
  const killed = await openStore({ dataDir });
  const document = await killed.documentOf(await markedFiles(20));
  await new Promise((resolve) => {
    killed.machine.calls.plan('fileIo.write', (nth) => (nth === 21 ? { until: new Promise(resolve) } : undefined));
    void killed.pdfOf(document);
  });
  await killed.simulator.kill();
  assert.deepEqual(
    readdirSync(killed.cacheDir).map((name) => name.split('.').at(-1)),
    ['part'],
  );
  await withStore(
    async (store) => {
      const numbers = await pageNumbers(await store.pdfOf((await store.loadAll())[0]));
      assert.deepEqual(
        numbers,
        Array.from({ length: 20 }, (_, i) => i + 1),
      );
    },
    { dataDir },
  );
});

test('a damaged record costs no page and no other document, and a newer format is left alone', () =>
  withStore(async (store) => {
    const source = await store.documentOf(await markedFiles(1), 'Sound');
    const record = (serial: number) => join(store.root, documentId(serial), 'document.json');
    [2, 3, 4, 5].forEach((serial) => repeatPage(store, source, 2, join(record(serial), '..')));
    writeFileSync(record(2), readFileSync(record(2)).subarray(0, 150));
    rmSync(record(3));
    rmSync(record(4));
    mkdirSync(record(4));
    writeFileSync(record(5), '{"version":2,"title":"Later"}');
    const documents = await store.loadAll(await store.libraryIn('.'));
    assert.deepEqual(
      documents.map(({ state, title, pages }) => [state, title, pages.length]),
      [
        ['newer', 'Later', 0],
        ['unreadable', '', 0],
        ['ready', '', 2],
        ['ready', '', 2],
        ['ready', 'Sound', 1],
      ],
    );
    assert.deepEqual(await pageNumbers(await store.pdfOf(documents[3])), [1, 1]);
    await assert.rejects(documents[0].rename('Mine'));
    assert.equal(readdirSync(store.folderOf(documents[0])).length, 7);
  }));

test('a record with impossible numbers still exports, and a page added to it outlives a restart', () =>
  withStore(async (store) => {
    const [first, second] = await markedFiles(2);
    const path = join(store.folderOf(await store.documentOf([first])), 'document.json');
    for (const nextPageId of [5e9, 9e15]) {
      writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, 'utf8')), created: 9e15, nextPageId }));
      const [document] = await store.loadAll(await store.libraryIn('.'));
      const before = await pageNumbers(await store.pdfOf(document));
      store.machine.calls.fail('native.cleanPage', 1, 1);
      await store.add(document, [second]);
      const [reopened] = await store.loadAll(await store.libraryIn('.'));
      assert.deepEqual(await pageNumbers(await store.pdfOf(reopened)), [...before, 2]);
    }
  }));

test('opens a library of format version 1', () =>
  withStore(async (store) => {
    cpSync(join(__dirname, 'library-v1'), join(store.root, '../stored/documents'), { recursive: true });
    const [receipt, contract] = await store.loadAll(await store.libraryIn('stored'));
    const pdfs = [await store.pdfOf(receipt), await store.pdfOf(contract)];
    assert.deepEqual(pdfs.map(titleIn), ['发票 三月', 'Contract']);
    assert.deepEqual(pdfs.map(paperSizes), [
      [[148, 210]],
      [
        [210, 297],
        [210, 297],
      ],
    ]);
    assert.deepEqual([await pageNumbers(pdfs[0]), imagesIn(pdfs[0])[0].bits], [[4], 1]);
    assert.equal((await pageNumbers(pdfs[1]))[0], 3);
    assert.deepEqual(corners((await rendered(pdfs[1]))[1]), ['blue', 'red', 'yellow', 'green']);
    assert.equal(store.machine.calls.count('native.cleanPage'), 0);
  }));
