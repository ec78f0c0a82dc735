import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fixture } from '../../../tools/tests/fixture';
import { fromPixels } from '../../kits/image/sharpPixels';
import { cornerLevels, expectLevels, GREYS } from '../app/looks';
import { decoded, quadrants } from '../app/pictures';
import { twinlens } from './twinlens';

const ODD_DEVICE = `{
  name: 'odd', screen: { width: 240, height: 320, dpi: 160 }, dlp: false, systemApp: true, twoStagePhoto: true,
  cameras: [{
    id: 'usb', position: 'unspecified', connection: 'usb', orientation: 180, rowAlign: 7, zoom: [0.5, 10],
    preview: ['322x182 P010'], photo: ['801x603'], streams: ['PS'],
  }],
}`;

const folder = async () =>
  fixture({ 'scene.png': await fromPixels(quadrants().viewAt(0).pixels).png().toBuffer(), 'odd.json5': ODD_DEVICE });

for (const [device, size] of [
  ['phone', [3000, 4000]],
  ['dayu200', [960, 1280]],
  ['odd.json5', [801, 603]],
] as const) {
  test(`shoot --look mono gives an upright, full-size grey photo on ${device}, and leaks nothing`, async () => {
    const cwd = await folder();
    const args = ['--device', device, '--scene', 'scene.png', '--look', 'mono', '-o', 'a.jpg', '--json'];
    const { status, stdout, stderr } = await twinlens(cwd, 'shoot', ...args);
    assert.deepEqual([status, stderr, JSON.parse(stdout).leaks], [0, '', 0]);
    const photo = await decoded(join(cwd, 'a.jpg'));
    assert.deepEqual([photo.width, photo.height], size);
    expectLevels(cornerLevels(photo), GREYS);
  });
}

test('an unknown look gets one line that lists the known ones', async () => {
  const cwd = await folder();
  const args = ['--device', 'odd.json5', '--scene', 'scene.png', '--look', 'sepia', '-o', 'a.jpg'];
  const { status, stderr } = await twinlens(cwd, 'shoot', ...args);
  assert.equal(stderr, 'There is no look "sepia"; the looks are natural, mono, vivid, warm, cool, film\n');
  assert.deepEqual([status, existsSync(join(cwd, 'a.jpg'))], [1, false]);
});
