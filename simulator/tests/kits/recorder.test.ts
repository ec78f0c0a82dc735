import assert from 'node:assert/strict';
import { test } from 'node:test';
import { until } from '../../core/until';
import { Permissions, Sandbox } from '../../kits';
import { played } from '../app/media';
import { codeOf, withRig } from './rig';

const WRONG_STATE = 5400102;

async function created(rig) {
  const { fileIo, media } = rig.kits;
  const sandbox = rig.machine.service(Sandbox);
  const path = `${sandbox.filesDir}/a.mp4`;
  const { fd } = await fileIo.open(path, fileIo.OpenMode.READ_WRITE | fileIo.OpenMode.CREATE);
  const sizes = { videoFrameWidth: 160, videoFrameHeight: 120, videoFrameRate: 10, videoBitrate: 1e6 };
  const profile = { fileFormat: 'mp4', videoCodec: 'video/avc', audioCodec: 'audio/mp4a-latm', ...sizes };
  return {
    recorder: await media.createAVRecorder(),
    config: { profile, url: `fd://${fd}` },
    file: sandbox.hostPath(path),
  };
}

async function rolling(rig) {
  const { recorder, config, file } = await created(rig);
  await recorder.prepare(config);
  const output = rig.manager.createVideoOutput(rig.offer(0, 2).videoProfiles[0], await recorder.getInputSurface());
  await rig.running([rig.preview(), output], 0, 2);
  await output.start();
  await recorder.start();
  await rig.frames();
  return { recorder, file };
}

test('the recorder refuses calls out of order, and sound without the permission', () =>
  withRig('dayu200', async (rig) => {
    const { recorder, config } = await created(rig);
    assert.equal(await codeOf(() => recorder.getInputSurface()), WRONG_STATE);
    assert.equal(await codeOf(() => recorder.prepare({ ...config, audioSourceType: 1 })), 201);
    await recorder.prepare(config);
    for (const method of ['prepare', 'start', 'pause', 'resume', 'stop']) {
      assert.equal(await codeOf(() => recorder[method](config)), WRONG_STATE, method);
    }
  }));

test('the turn cannot change once it runs, and only a stop makes the file playable', () =>
  withRig('dayu200', async (rig) => {
    const { recorder, file } = await rolling(rig);
    assert.equal(await codeOf(() => recorder.updateRotation(90)), WRONG_STATE);
    await assert.rejects(played(file), /moov atom not found/);
    await recorder.stop();
    const { picture } = await played(file);
    assert.deepEqual([picture.width, picture.height], [160, 120]);
  }));

test('a disk that fills up is an error, after which the file cannot be finished', () =>
  withRig('dayu200', async (rig) => {
    const { recorder } = await rolling(rig);
    const errors: unknown[] = [];
    recorder.on('error', (error) => errors.push(error.code));
    rig.machine.world.freeBytes.value = 0;
    assert.equal(await until('the error', () => errors[0]), 5400103);
    assert.equal(await codeOf(() => recorder.stop()), WRONG_STATE);
  }));

test("the system's mute switch needs the permission, and counts as a leak while it is on", () =>
  withRig('dayu200', async ({ kits, machine }) => {
    const mute = () => kits.audio.getAudioManager().setMicrophoneMute(true);
    assert.equal(await codeOf(mute), 201);
    machine.service(Permissions).grant('ohos.permission.MICROPHONE');
    await mute();
    assert.deepEqual(machine.ledger.holdings(), ['muted microphone']);
  }));
