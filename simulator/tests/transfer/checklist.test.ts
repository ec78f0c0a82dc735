import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Operator } from '../../cli/Operator';
import { runHypium } from '../../runtime/runHypium';
import { TestArguments } from '../../runtime/testKit';
import { small } from '../app/harness';
import { quadrants } from '../app/pictures';
import { PASSWORD, startNginx, USER } from './nginx';
import { beside, board } from './peers';
import { noisyPhoto, trusting, withRig } from './rig';

test("the hardware checklist's suites for a server and a peer pass on the simulator", async (t) => {
  const nginx = await startNginx();
  t.after(() => nginx.stop());
  const dataDir = await withRig({ prepare: beside() }, async (rig) => {
    await rig.transfers.share(await rig.documentOf('Check', await noisyPhoto()), 's1');
    return rig.machine.dataDir;
  });
  const results = await runHypium({
    suite: 'ohosTest',
    filter: /^(Server|Peer)\./,
    device: small('dayu200'),
    scene: quadrants(),
    prepare(machine) {
      Operator.sayYes(machine);
      trusting(nginx)(machine);
      beside(board({ trusted: true, dataDir }))(machine);
      const [webdav, redirect] = ['dav', 'moved'].map((behaviour) => nginx.folder(behaviour).address);
      machine.service(TestArguments).given = { webdav, redirect, user: USER, password: PASSWORD, peer: 'yes' };
    },
  });
  assert.deepEqual(
    results.map(({ name, passed, message }) => passed || `${name}: ${message}`),
    [true, true, true, true],
  );
});
