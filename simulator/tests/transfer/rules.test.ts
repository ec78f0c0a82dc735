import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fixture } from '../../../tools/tests/fixture';
import { until } from '../../core/until';
import { KITS } from '../../kits';
import { DeviceManager } from '../../kits/nearby/DeviceManager';
import { DISTRIBUTED_DIR, distributedFolderIn } from '../../kits/nearby/DistributedFolder';
import { levelOf } from '../../kits/nearby/labels';
import { Peers } from '../../kits/nearby/Peers';
import { Network } from '../../kits/network/Network';
import { bareMachine } from '../kits/bareMachine';
import { LOOPBACK } from './nginx';
import { beside, board } from './peers';

test('the device manager needs the permission, and its search and its dialogs end by themselves', async (t) => {
  const machine = await bareMachine(t);
  const [manager, peer] = [new DeviceManager(machine), board()];
  assert.throws(() => manager.getAvailableDeviceListSync(), { code: 201 });
  beside(peer)(machine);
  const outcomes: unknown[] = [];
  manager.on('discoverFailure', (event) => outcomes.push(event));
  manager.startDiscovering({ discoverTargetType: 1 });
  manager.bindTarget(peer.deviceId, { bindType: 1 }, (error) => outcomes.push(error));
  await machine.clock.skip(60_000);
  await until('the end of pairing', () => outcomes.length);
  assert.throws(() => manager.startDiscovering({ discoverTargetType: 1 }), { code: 11600104 });
  await machine.clock.skip(60_000);
  assert.deepEqual(
    [machine.ledger.count('device discovery'), outcomes],
    [0, [{ code: 0, reason: -20001, errInfo: '' }]],
  );
});

test("a peer's files show only while connected, and a label can only be raised", async (t) => {
  const machine = await bareMachine(t);
  const { fileIo, securityLabel } = KITS['@kit.CoreFileKit'](machine);
  const peer = machine.service(Peers).add(board({ trusted: true, dataDir: fixture({}) }));
  const theirs = join(distributedFolderIn(peer.dataDir!), 'theirs');
  mkdirSync(distributedFolderIn(peer.dataDir!));
  writeFileSync(theirs, '');
  const connect = () => fileIo.connectDfs(peer.networkId, { onStatus: () => {} });
  await assert.rejects(connect(), { code: 201 });
  beside()(machine);
  assert.deepEqual(await fileIo.listFile(DISTRIBUTED_DIR), []);
  await connect();
  assert.deepEqual([await fileIo.listFile(DISTRIBUTED_DIR), levelOf(theirs)], [['theirs'], 3]);
  peer.online.value = false;
  assert.deepEqual(await fileIo.listFile(DISTRIBUTED_DIR), []);

  const own = `${DISTRIBUTED_DIR}/own`;
  await fileIo.close(await fileIo.open(own, fileIo.OpenMode.CREATE));
  await securityLabel.setSecurityLabel(own, 's1');
  await securityLabel.setSecurityLabel(own, 's2');
  await assert.rejects(securityLabel.setSecurityLabel(own, 's1'), { code: 13900020 });
});

test("WebDAV's own methods cannot be sent, and errors carry curl's codes", async (t) => {
  const machine = await bareMachine(t);
  const axios = KITS['@ohos/axios'](machine).default;
  machine.service(Network).online.value = false;
  const codeOf = (method: string) => axios.request({ url: `http://${LOOPBACK}/`, method }).catch(({ code }) => code);
  const codes = await Promise.all(['mkcol', 'propfind', 'move', 'put'].map(codeOf));
  assert.deepEqual(codes, [2300999, 2300999, 2300999, 2300007]);
});
