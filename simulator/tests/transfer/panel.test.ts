import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Operator } from '../../cli/Operator';
import { until } from '../../core/until';
import { fromPixels } from '../../kits/image/sharpPixels';
import { Viewer } from '../../viewer/Viewer';
import { small } from '../app/harness';
import { colourAt, plain } from '../app/pictures';
import { launchBrowser } from '../browser';
import { beside } from './peers';
import { noisyPhoto, withRig } from './rig';

const OWN_BOARD = `{
  name: 'my-board', screen: { width: 720, height: 1280, dpi: 240 },
  cameras: [{ id: 'eye', position: 'back', connection: 'built-in', orientation: 90, rowAlign: 1,
    preview: ['160x120 RGBA'], photo: ['160x120'], video: ['160x120'], streams: ['P', 'PS'] }],
}`;

test("the side panel adds a peer with its own device file, scene and another simulator's files, and drops it", async (t) => {
  const other = await withRig({ prepare: beside() }, async (rig) => {
    await rig.transfers.share(await rig.documentOf('From next door', await noisyPhoto()), 's1');
    return rig.machine.dataDir;
  });
  const viewer = await Viewer.start(0, {
    device: small('dayu200'),
    prepare(machine) {
      Operator.sayYes(machine);
      machine.dialogs.automatic.set('pair-consent', 'Trust').set('pair-pin', 'Type it');
    },
  });
  t.after(() => viewer.stop());
  const browser = await launchBrowser();
  t.after(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1000, height: 600 } });
  await page.goto(viewer.url);
  const { ui, machine } = viewer.device.simulator;
  const tapFirst = async (start: string) =>
    ui.tap(await ui.until(start, () => ui.nodes().find(({ id }) => id?.startsWith(start))?.id));
  const addFile = (text: string) =>
    page.locator('#peer-file').setInputFiles({ name: 'mine.json5', mimeType: 'text/plain', buffer: Buffer.from(text) });

  await addFile('{ name: ');
  await page.getByText('Device file mine.json5: line 1').waitFor();
  await page.locator('#peer-data').fill(machine.dataDir);
  await page.locator('#peer-add').click();
  await page.getByText("this simulator's own data folder").waitFor();
  await page.locator('#peer-data').fill(other);
  await addFile(OWN_BOARD);
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.getByText('Scene…').click()]);
  const buffer = await fromPixels(plain('green').viewAt(0).pixels).png().toBuffer();
  await chooser.setFiles({ name: 'green.png', mimeType: 'image/png', buffer });
  await page.getByText('not paired · green.png').waitFor();

  await ui.tap('settings');
  await ui.tap('nearby');
  await tapFirst('pair-');
  await ui.waitFor('notice-documentReceived');
  await machine.clock.skip(1500);
  await tapFirst('use-');
  await ui.waitFor('camera-host', ({ text }) => text === 'my-board peer 1');
  await until("the peer's scene", async () => {
    const data = await ui.surface('preview')?.latest?.rgba(4, 4);
    return data && colourAt({ width: 4, height: 4, data }, 0.5, 0.5) === 'green';
  });
  await page.getByLabel('my-board peer 1').click();
  await ui.waitFor('notice-remoteCameraLost');

  await viewer.device.reboot('dayu200');
  await page.getByLabel('my-board peer 1').click();
  const again = viewer.device.simulator.ui;
  await again.tap('settings');
  await again.tap('nearby');
  await again.waitFor('peer-ready');
  await page.getByText('Remove').click();
  await again.waitFor('none-paired');
  assert.deepEqual(viewer.device.simulator.violations, []);
});
