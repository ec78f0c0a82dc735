import assert from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { test } from 'node:test';
import { fixture } from '../../../tools/tests/fixture';
import { beside, board, look, offered, reading } from './peers';
import { filesUnder, noisyPhoto, type Rig, withRig } from './rig';

const DAY_MS = 24 * 3600_000;

/** A device that offers a document of two pages, and one that is paired with it. */
function withPair(device: string, use: (sender: Rig, receiver: Rig, document) => Promise<unknown>) {
  return withRig({ prepare: beside() }, async (sender) => {
    const document = await sender.documentOf('合同 #1', await noisyPhoto(64, 1), await noisyPhoto(64, 2));
    await sender.transfers.share(document, 's3');
    await withRig({ device, prepare: reading(sender.machine.dataDir) }, (receiver) => use(sender, receiver, document));
  });
}

test('a document arrives whole and once, and not again after the user deletes it', () =>
  withPair('phone', async (sender, receiver, document) => {
    assert.equal(await look(receiver), undefined);
    await look(receiver);
    const [id, ...others] = receiver.library.ids;
    assert.deepEqual([await receiver.pdfOf(id), others], [await sender.pdfOf(document.id), []]);
    assert.equal(receiver.notices.current, 'documentReceived');
    await receiver.library.remove(id);
    await look(receiver);
    assert.deepEqual(receiver.library.ids, []);
  }));

test('a board cannot open a parcel until its sender lowers the label', () =>
  withPair('dayu200', async (sender, receiver, document) => {
    assert.deepEqual([await look(receiver), receiver.library.ids], ['locked', []]);
    await sender.transfers.share(document, 's1');
    assert.deepEqual([await look(receiver), receiver.library.ids.length], [undefined, 1]);
  }));

test('a parcel that is half there, damaged or from a later version never shows', () =>
  withPair('phone', async (sender, receiver) => {
    const named = (end: string) => offered(sender).find((file) => file.endsWith(end))!;
    const cases: [string, (bytes: Buffer) => Buffer | string | undefined, string | undefined][] = [
      ['.parcel', () => undefined, undefined],
      ['.2.photo', () => undefined, undefined],
      ['.2.photo', (bytes) => bytes.subarray(0, 500), undefined],
      ['.2.photo', (bytes) => Buffer.from(bytes).fill(0, 500), 'damaged'],
      ['.parcel', (bytes) => bytes.subarray(0, 50), 'damaged'],
      ['.parcel', (bytes) => bytes.toString().padEnd(1_000_001), 'damaged'],
      ['.parcel', (bytes) => bytes.toString().replace('"version":1', '"version":2'), 'newer'],
    ];
    for (const [end, change, problem] of cases) {
      const file = named(end);
      const [whole, changed] = [readFileSync(file), change(readFileSync(file))];
      rmSync(file);
      if (changed) {
        writeFileSync(file, changed);
      }
      assert.deepEqual([await look(receiver), filesUnder(receiver.filesDir)], [problem, []], `${end} ${change}`);
      writeFileSync(file, whole);
    }
    receiver.machine.world.freeBytes.value = 3000;
    assert.deepEqual([await look(receiver), filesUnder(receiver.filesDir)], ['storageFull', []]);
    receiver.machine.world.freeBytes.value = 2 ** 30;
    assert.deepEqual([await look(receiver), receiver.library.ids.length], [undefined, 1]);
  }));

test('a parcel that is sent while the other device looks arrives by itself', () =>
  withPair('phone', async (sender, receiver) => {
    receiver.transfers.follow('nearby');
    await receiver.ui.until('the first document', () => receiver.library.ids.length === 1);
    await sender.transfers.share(await sender.documentOf('Second', await noisyPhoto()), 's3');
    await receiver.machine.clock.skip(3000);
    await receiver.ui.until('the second document', () => receiver.library.ids.length === 2);
    receiver.transfers.follow('camera');
    await receiver.ui.until('the link to close', () => !receiver.machine.ledger.count('distributed file connection'));
  }));

test('a link that the system would not close is closed at the next chance', () =>
  withPair('phone', async (_, receiver) => {
    const { machine, transfers, ui } = receiver;
    const links = () => machine.ledger.count('distributed file connection');
    transfers.follow('nearby');
    await ui.until('the first document', () => receiver.library.ids.length === 1);
    machine.calls.fail('fileIo.disconnectDfs', 13900045, 1);
    transfers.follow('camera');
    await ui.until('the refusal', () => machine.calls.count('fileIo.disconnectDfs') > 0);
    transfers.follow(undefined);
    await ui.until('the link to close', () => links() === 0);
    assert.equal(machine.calls.count('fileIo.disconnectDfs'), 2);
  }));

test('an offer ends when it is stopped, when its document is deleted, and after seven days', () =>
  withRig({ prepare: beside(board({ trusted: true, dataDir: fixture({}) })) }, async (rig) => {
    const { transfers, machine } = rig;
    const document = await rig.documentOf('Lease', await noisyPhoto());
    const comeBackAfter = async (days: number) => {
      transfers.follow(undefined);
      await machine.clock.skip(days * DAY_MS);
      transfers.follow('camera');
      await rig.packed();
    };
    const endings = [
      () => transfers.stopSharing(document),
      async () => {
        await comeBackAfter(6.9);
        assert.equal(offered(rig).length, 5);
        await comeBackAfter(0.2);
      },
      () => rig.library.remove(document.id),
    ];
    for (const end of endings) {
      await transfers.share(document, 's3');
      assert.deepEqual(
        offered(rig).map((file) => basename(file).slice(37)),
        ['1-1.page', '1-1.thumb', '1.photo', 'document.json', 'parcel'],
      );
      await end();
      await rig.ui.until('the files to go', () => offered(rig).length === 0);
    }
  }));
