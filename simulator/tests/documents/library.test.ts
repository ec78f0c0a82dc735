import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { test } from 'node:test';
import { Sandbox } from '../../kits';
import { Pickers } from '../../kits/files/Pickers';
import { UserFiles } from '../../kits/files/UserFiles';
import { passed, skipUntil, small, withApp } from '../app/harness';
import { corners, UPRIGHT } from '../app/pictures';
import { usabilityProblems } from '../app/usability';
import { markedFiles, markedPage, photoFile, photoOf, saved } from './pages';
import { checkPdf, pageNumbers, rendered } from './pdf';
import { documentRows, noCamera, numbersOnScreen, pageTiles, tapAll, withLibrary } from './screens';

const sized = (width: number, height: number) => {
  const device = noCamera();
  Object.assign(device.screen, { width, height, dpi: 160, insets: { top: 0, bottom: 0 } });
  return device;
};

test('imports and exports with the camera refused, and when its session never starts', async () => {
  const files = await markedFiles(1);
  const obstacles = [
    (machine) => machine.dialogs.automatic.set('permission', 'Deny'),
    (machine) => machine.calls.fail('camera.Session.start', 7400201),
  ];
  for (const prepare of obstacles) {
    await withLibrary(
      async (_, clerk) => {
        await clerk.import(files);
        assert.deepEqual(await pageNumbers(await clerk.savePdf()), [1]);
      },
      { device: small('dayu200'), prepare },
    );
  }
});

test('twelve pages keep their order when the early ones are the slow ones, and page 12 moves to second place', () =>
  withLibrary(
    async (app, clerk) => {
      const { calls, clock } = app.machine;
      calls.plan('image.ImageSource.createPixelMap', (nth) => ({ until: clock.delay(Math.max(0, 3 * (12 - nth))) }));
      await clerk.import(await markedFiles(12));
      await tapAll(app, 'page-12', 'move');
      await app.ui.type('place', '2');
      await app.ui.tap('accept');
      await app.ui.waitFor('title', ({ text }) => text === 'Page 2 of 12');
      await app.ui.tap('back');
      const order = [1, 12, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11];
      assert.deepEqual([await numbersOnScreen(app), await pageNumbers(await clerk.savePdf())], [order, order]);
    },
    { device: sized(1280, 800) },
  ));

test('any title makes a file, three documents of one title make three, and search finds them', () =>
  withLibrary(async (app, clerk) => {
    const files = await markedFiles(1);
    const names: string[] = [];
    for (const titles of [
      ['scan 09:05:01', 'a/b', '', '文'.repeat(200), 'Fax 7'],
      ['Fax 7'],
      ['Fax 7'],
      ['发票 三月'],
    ]) {
      await clerk.import(files);
      for (const title of titles) {
        await tapAll(app, 'more', 'rename');
        await app.ui.type('new-title', title);
        await app.ui.tap('accept');
        await app.ui.waitFor('title', ({ text }) => text === (title || 'Untitled'));
        names.push(basename(await clerk.savePdf(), '.pdf'));
      }
      await app.ui.tap('back');
    }
    assert.deepEqual(names, [
      'scan 09-05-01',
      'a-b',
      'Scan',
      '文'.repeat(83),
      'Fax 7',
      'Fax 7(1)',
      'Fax 7(2)',
      '发票 三月',
    ]);
    for (const [query, count] of Object.entries({ '7 ＦＡＸ': 3, 三月: 1, '.*': 0, '': 4 })) {
      await app.ui.type('search', query);
      await app.ui.until(`${count} matches`, () => documentRows(app).length === count);
    }
  }));

test('a deleted page or document comes back with undo, and is erased without it', () =>
  withLibrary(async (app, clerk) => {
    const { ui, machine } = app;
    const sandbox = machine.service(Sandbox);
    const stored = () => readdirSync(sandbox.hostPath(`${sandbox.filesDir}/documents`), { recursive: true }).length;
    await clerk.import(await markedFiles(3));
    await tapAll(app, 'page-2', 'delete-page', 'undo');
    await ui.waitFor('title', ({ text }) => text === 'Page 2 of 3');
    await tapAll(app, 'previous-page', 'delete-page');
    await ui.waitFor('undo');
    await skipUntil(app, 'the files of one page to go', () => stored() === 2 + 2 * 3);
    await tapAll(app, 'back', 'more', 'delete-document');
    await ui.waitFor('no-documents');
    await ui.tap('undo');
    await ui.tap(await ui.until('the document', () => documentRows(app).at(0)));
    assert.deepEqual(await pageNumbers(await clerk.savePdf()), [2, 3]);
    await tapAll(app, 'more', 'delete-document');
    await ui.waitFor('undo');
    await machine.clock.skip(9000);
    await ui.until('an empty store', () => readdirSync(sandbox.hostPath(`${sandbox.filesDir}/documents`)).length === 0);
  }));

test('keeps a photo with no page whole and says so, and corners that are dragged under the magnifier crop it', () =>
  withLibrary(async (app, clerk) => {
    const { ui, machine } = app;
    const photo = await photoOf(markedPage(5));
    machine.service(Pickers).pick([await saved(photo.image.clone().resize(8, 8).jpeg())]);
    await tapAll(app, 'import', 'from-photos');
    await ui.waitFor('notice-noPageFound');
    await ui.tap('back');

    const sideways = photo.image.clone().rotate(270).withMetadata({ orientation: 6 }).jpeg();
    await clerk.import([await saved(sideways)]);
    await tapAll(app, 'page-1', 'crop', 'whole-photo', 'accept');
    await ui.waitFor('page-remark');
    await ui.tap('crop');
    const { width, height } = (await ui.waitFor('source-photo')).bounds;
    for (const [i, { x, y }] of photo.corners.entries()) {
      const by = { x: (x - Number(i === 1 || i === 2)) * width, y: (y - Number(i > 1)) * height };
      let magnified = false;
      const dragging = ui.drag(`corner-${i}`, by).then(() => 'done');
      while ((await Promise.race([dragging, ui.settle()])) !== 'done') {
        magnified ||= ui.find('magnifier') !== undefined;
      }
      assert.deepEqual([magnified, ui.find('magnifier')], [true, undefined]);
    }
    await ui.tap('accept');
    await ui.waitForGone('page-remark');
    await ui.tap('back');
    const pdf = await clerk.savePdf();
    assert.deepEqual([(await rendered(pdf)).map(corners), await pageNumbers(pdf)], [[UPRIGHT], [5]]);
  }));

test('an export shows its progress and can be cancelled, and a PDF goes to another app', () =>
  withLibrary(async (app, clerk) => {
    const { ui, machine } = app;
    const sandbox = machine.service(Sandbox);
    await clerk.import(await markedFiles(3));
    const held = [machine.calls.hold('fileIo.read'), machine.calls.hold('fileIo.read')];
    await tapAll(app, 'export', 'save-pdf');
    held[0].release();
    await ui.waitFor('progress', ({ text }) => text === 'Page 2 of 3');
    await ui.tap('cancel-job');
    held[1].release();
    await ui.until('the end', () => app.logged('export ended').length);
    const cached = readdirSync(sandbox.hostPath(sandbox.cacheDir), { recursive: true, withFileTypes: true });
    assert.deepEqual([machine.service(UserFiles).list(), cached.filter((entry) => entry.isFile())], [[], []]);

    await tapAll(app, 'export', 'share-pdf');
    await ui.until('the other app', () => machine.dialogs.open.peek().at(0)).then((dialog) => dialog.answer('Back'));
    assert.deepEqual(
      await pageNumbers(sandbox.hostPath(passed(app, 'UIAbilityContext.startAbility')[0].uri)),
      [1, 2, 3],
    );
    machine.calls.fail('UIAbilityContext.startAbility', 16000001);
    await tapAll(app, 'export', 'share-pdf');
    await ui.waitFor('notice-noAppForPdf');
  }));

test('a document is out of reach while a picker or another app is opening for it', () =>
  withLibrary(async (app, clerk) => {
    const { ui, machine } = app;
    await clerk.import(await markedFiles(1));
    const reachable = () => ui.isExposed(ui.find('more'));
    machine.service(Pickers).pick([]);
    machine.dialogs.automatic.set('save-file', 'Save');
    const handOvers = {
      'picker.DocumentViewPicker.select': ['add-pages', 'from-files'],
      'picker.DocumentViewPicker.save': ['export', 'save-pdf'],
      'UIAbilityContext.startAbility': ['export', 'share-pdf'],
    };
    for (const [call, taps] of Object.entries(handOvers)) {
      const opening = machine.calls.hold(call);
      await tapAll(app, ...taps);
      await opening.reached;
      await ui.settle();
      assert.equal(reachable(), false, call);
      opening.release();
      await ui.until(`the document after ${call}`, reachable);
    }
  }));

test('an import whose picker opened after the user left the library keeps its page, and leaves the camera running', () =>
  withApp({ device: small('dayu200') }, async (app) => {
    const { ui, machine } = app;
    await tapAll(app, 'mode-scan', 'library');
    machine.service(Pickers).pick(await markedFiles(1));
    const opening = machine.calls.hold('picker.DocumentViewPicker.select');
    await tapAll(app, 'import', 'from-files');
    await opening.reached;
    await ui.back();
    opening.release();
    await ui.until('the import', () => app.logged('import ended').length);
    await app.ready();
    await ui.tap('library');
    await ui.tap(await ui.until('the document', () => documentRows(app)[0]));
    await ui.until('its page', () => pageTiles(app).length === 1);
    assert.equal(app.logged('notice: documentFailed').length, 0);
  }));

test('a full disk is named, and costs no page', () =>
  withLibrary(async (app, clerk) => {
    const files = await markedFiles(2);
    await clerk.import([files[0]]);
    app.machine.world.freeBytes.value = 100;
    app.machine.service(Pickers).pick([files[1]]);
    await tapAll(app, 'add-pages', 'from-files');
    await app.ui.waitFor('refusals');
    assert.deepEqual(app.ui.texts('refusals'), ['There is no room to store 2.jpg.']);
    await app.ui.tap('understood');
    await assert.rejects(clerk.savePdf(), /Storage is full/);
    app.machine.world.freeBytes.value = 1e9;
    checkPdf(await clerk.savePdf());
    assert.deepEqual(pageTiles(app), ['page-1']);
  }));

for (const [name, device] of Object.entries({
  dayu200: noCamera('dayu200'),
  'a narrow phone': sized(320, 640),
  'a small window': sized(640, 400),
})) {
  test(`labels every control of the documents, gives it 48 vp and clips nothing on ${name}`, () =>
    withLibrary(
      async (app, clerk) => {
        const problems: string[] = [];
        await clerk.import([await photoFile(markedPage(), { width: 240, height: 320 }), ...(await markedFiles(1))]);
        const tour =
          'export <- add-pages <- more rename <- more filter-all <- page-1 move <- crop find-page <- <- <- import';
        for (const step of tour.split(' ')) {
          await (step === '<-' ? app.ui.back() : app.ui.tap(step));
          for (const language of ['zh-CN', 'en-US']) {
            app.machine.world.language.value = language;
            await app.ui.settle();
            problems.push(...usabilityProblems(app).map((problem) => `${step}, ${language}: ${problem}`));
          }
        }
        // A title is the user's, and ends in an ellipsis where it is long.
        assert.deepEqual(
          problems.filter((problem) => !problem.endsWith('#title is clipped')),
          [],
        );
      },
      { device },
    ));
}
