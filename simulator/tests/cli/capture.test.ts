import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { test } from 'node:test';
import { fixture } from '../../../tools/tests/fixture';
import { fromPixels } from '../../kits/image/sharpPixels';
import { audible, played } from '../app/media';
import { corners, decoded, quadrants, UPRIGHT } from '../app/pictures';
import { twinlens } from './twinlens';

const folder = async () =>
  fixture({
    'my scene.png': await fromPixels(quadrants().viewAt(0).pixels).png().toBuffer(),
    'old.jpg': 'old',
    'notes.txt': 'text',
  });

for (const [device, size, analyses, ...more] of [
  ['phone', [2448, 3264], true, '--camera', 'front'],
  ['dayu200-usb', [1280, 720], false],
] as const) {
  test(`shoot gives an upright, unmirrored, full-size photo on ${device}`, async () => {
    const cwd = await folder();
    const args = ['--device', device, '--scene', 'my scene.png', '-o', 'old.jpg', '--force', '--json', ...more];
    const { status, stdout, stderr } = await twinlens(cwd, 'shoot', ...args);
    assert.deepEqual([status, stderr], [0, '']);
    const { framesAnalysed, meanLuma, ...rest } = JSON.parse(stdout);
    assert.deepEqual([framesAnalysed > 0, Math.abs(meanLuma - 115) < 10, rest], [analyses, analyses, { leaks: 0 }]);
    const photo = await decoded(join(cwd, 'old.jpg'));
    assert.deepEqual([corners(photo), [photo.width, photo.height]], [UPRIGHT, size]);
  });
}

test('record gives an upright video of the length asked for, with sound', async () => {
  const cwd = await folder();
  const { status } = await twinlens(
    cwd,
    'record',
    '--device',
    'dayu200',
    '--scene',
    'my scene.png',
    '--seconds',
    '2',
    '-o',
    'a.mp4',
  );
  assert.equal(status, 0);
  const { codecs, seconds, picture, complaints } = await played(join(cwd, 'a.mp4'));
  assert.deepEqual([codecs, corners(picture), complaints], [['h264', 'aac'], UPRIGHT, '']);
  assert.ok(seconds >= 1.9 && seconds < 3, `${seconds} s`);
  assert.ok((await audible(join(cwd, 'a.mp4')))[10]);
});

test('a mistake gets one line that names it, and no file is touched', async () => {
  const cwd = await folder();
  const busy = createServer().listen(0, '127.0.0.1');
  await once(busy, 'listening');
  const mistakes = [
    [/"old.jpg" already exists; add --force/, 'shoot', '-o', 'old.jpg'],
    [/missing.jpg/, 'shoot', '-o', 'a.jpg', '--scene', 'missing.jpg'],
    [/notes.txt/, 'shoot', '-o', 'a.jpg', '--scene', 'notes.txt'],
    [/no camera "x"; it has lcam001/, 'shoot', '-o', 'a.jpg', '--device', 'dayu200', '--camera', 'x'],
    [/--seconds/, 'record', '-o', 'a.mp4', '--seconds', 'two'],
    [/Port \d+ is in use/, 'start', '--data', 'data', '--port', String(busy.address().port)],
  ] as const;
  try {
    for (const [message, ...args] of mistakes) {
      const { status, stdout, stderr } = await twinlens(cwd, ...args);
      assert.deepEqual([status, stdout, stderr.split('\n').length], [1, '', 2], stderr);
      assert.match(stderr, message);
    }
  } finally {
    busy.close();
  }
  assert.equal(readFileSync(join(cwd, 'old.jpg'), 'utf8'), 'old');
});
