import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import type { Machine } from '../../core/Machine';
import { Network } from '../../kits/network/Network';
import { beside, look, offered, reading } from './peers';
import { copyOf, withRig } from './rig';

/** A device's storage as version 1 left it: one document uploaded and on offer, one received and refused. */
const VERSION_1 = join(__dirname, 'version1');
const [LEASE, RECEIPT] = ['00000001-e72efcec', '00000002-0a5b6575'];

function offline(machine: Machine) {
  machine.service(Network).online.value = false;
  beside()(machine);
}

test('the server, the uploads and the parcel log of version 1 open', () =>
  withRig({ dataDir: copyOf(VERSION_1), prepare: offline }, async ({ account, queue, transfers }) => {
    assert.deepEqual(
      [account.server.folder, account.details.user, account.automatic],
      ['https://nas.example/Scans/', 'scanner', true],
    );
    await Promise.all([queue.list.load(), transfers.outbox.log.load()]);
    assert.deepEqual(
      [...queue.list.all].map(({ document, state, edition, problem }) => [document, state, edition ?? problem]),
      [
        [LEASE, 'done', '1.1.0 auto standard 租约 #1'],
        [RECEIPT, 'failed', 'serverFull'],
      ],
    );
    assert.ok(transfers.outbox.log.knows('0a5b6575-ee67-4c4b-a371-5eb094c97de6'));
    assert.ok(transfers.outbox.log.knows('5a63f551-a6f7-4a51-afde-c0a6beb88e76'));
  }));

test('a parcel of version 1 is received', () =>
  withRig({ prepare: reading(copyOf(VERSION_1)) }, async (rig) => {
    assert.equal(await look(rig), undefined);
    const document = rig.library.document(rig.library.ids[0]);
    await document.load();
    assert.equal(document.title, '租约 #1');
    assert.deepEqual(
      readFileSync(join(rig.filesDir, 'documents', document.id, '1.photo')),
      readFileSync(join(VERSION_1, 'app/haps/entry/files/documents', LEASE, '1.photo')),
    );
  }));

for (const [kind, text] of Object.entries({ damaged: '{"uploads":[{"docu', later: '{"version":2}' })) {
  test(`a ${kind} record of uploads or parcels is ${kind === 'later' ? 'left untouched' : 'begun again'}`, () => {
    const dataDir = copyOf(VERSION_1);
    const files = ['uploads', 'parcels'].map((name) => join(dataDir, `app/haps/entry/files/${name}.json`));
    files.forEach((file) => writeFileSync(file, text));
    return withRig({ dataDir, prepare: offline }, async (rig) => {
      assert.equal((await rig.upload(LEASE)).problem, 'noPassword');
      await rig.transfers.share(rig.library.document(RECEIPT), 's3');
      const versions = files.map((file) => JSON.parse(readFileSync(file, 'utf8')).version);
      assert.deepEqual(
        [versions, rig.notices.current, offered(rig).length],
        kind === 'later' ? [[2, 2], 'sharingFailed', 5] : [[1, 1], undefined, 10],
      );
    });
  });
}
