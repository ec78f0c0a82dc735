import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { get } from 'node:http';
import { after, before, test } from 'node:test';
import { WebSocket } from 'ws';
import { fixture } from '../../../tools/tests/fixture';
import { fromPixels } from '../../kits/image/sharpPixels';
import { corners, decoded, MIRRORED, quadrants, UPRIGHT } from '../app/pictures';
import { launchBrowser } from '../browser';
import { BIN } from '../cli/twinlens';
import { until } from '../../core/until';

let server;
let url: string;

before(async () => {
  const args = [BIN, 'start', '--port', '0', '--device', 'dayu200', '--data', fixture({})];
  server = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  url = String((await once(server.stdout, 'data'))[0]).trim();
});

after(async () => {
  server.kill('SIGINT');
  assert.deepEqual(await once(server, 'exit'), [0, null]);
});

test('a browser shows a moving viewfinder, takes a scene, presses the shutter, plays the transitions and types', async () => {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: 1100, height: 700 } });
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(url);
    await page.getByRole('button', { name: 'Allow', exact: true }).click();
    const canvas = page.locator('[data-id=preview] canvas');
    const frame = () => canvas.evaluate((element) => element.toDataURL());
    const seen = new Set();
    await until('three different frames', async () => seen.add(await frame()).size > 3);

    const buffer = await fromPixels(quadrants().viewAt(0).pixels).png().toBuffer();
    await page.locator('#scene-file').setInputFiles({ name: 'scene.png', mimeType: 'image/png', buffer });
    const shown = async () => corners(await decoded(Buffer.from((await frame()).split(',')[1], 'base64')));
    await until('the scene', async () => String(await shown()) === String(MIRRORED));

    await page.getByRole('button', { name: 'Take photo' }).click();
    const link = await page.locator('#gallery a').first().getAttribute('href');
    assert.deepEqual(corners(await decoded(await (await page.request.get(new URL(link!, url).href)).body())), UPRIGHT);

    const blurring = page.evaluate(
      () =>
        new Promise((resolve) =>
          addEventListener('transitionrun', ({ target }) => target.dataset.id === 'cover-picture' && resolve(true)),
        ),
    );
    await page.locator('[data-id=mode-video]').click();
    assert.equal(await blurring, true);

    await page.getByRole('button', { name: 'Allow', exact: true }).click();
    await page.locator('[data-id=mode-scan]').click();
    await page.locator('[data-id^=advice-]').waitFor();
    for (const id of ['shutter', 'scanned', 'more', 'rename']) {
      await page.locator(`[data-id=${id}]`).click();
    }
    await page.locator('[data-id=new-title] input').fill('发票 1-2');
    await page.keyboard.press('Enter');
    for (const id of ['export', 'save-pdf']) {
      await page.locator(`[data-id=${id}]`).click();
    }
    await page.locator('#dialog').getByRole('button', { name: 'Save', exact: true }).click();
    await page.locator('#gallery').getByText('发票 1-2.pdf').waitFor();
    assert.deepEqual([errors, await page.locator('#violations').isVisible()], [[], false]);
  } finally {
    await browser.close();
  }
});

test('it refuses a page from elsewhere', async () => {
  assert.match(url, /^http:\/\/127\.0\.0\.1:\d+\/$/);
  for (const headers of [{ Origin: 'http://example.test' }, { Host: 'example.test' }]) {
    const [response] = await once(get(url, { headers }), 'response');
    assert.equal(response.resume().statusCode, 403);
  }
  await assert.rejects(
    once(new WebSocket(url.replace('http', 'ws'), { origin: 'http://example.test' }), 'open'),
    /403/,
  );
});
