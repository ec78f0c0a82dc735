import { common } from '@kit.AbilityKit';
import { fileIo } from '@kit.CoreFileKit';
import { ON } from '@kit.TestKit';
import { afterAll, beforeAll, describe, expect, it } from '@ohos/hypium';
import { withFile } from '../../../main/ets/platform/Files';
import { decodePicture, Picture } from '../../../main/ets/platform/Picture';
import { Store } from '../../../main/ets/platform/Store';
import { RunningApp } from './RunningApp';
import { until } from './Waiting';

/** The most by which red and blue differ in any pixel. */
async function colourfulness(picture: Picture): Promise<number> {
  const size = (await picture.pixels.getImageInfo()).size;
  const levels = new Uint8Array(size.width * size.height * 4);
  await picture.pixels.readPixelsToBuffer(levels.buffer);
  let most = 0;
  for (let at = 0; at < levels.length; at += 4) {
    most = Math.max(most, Math.abs(levels[at] - levels[at + 2]));
  }
  return most;
}

/** Hold the device upright, and point it at something with colour. */
export default function looksTests(): void {
  describe('Looks', () => {
    const app = new RunningApp();
    const toggleRates = async (): Promise<void> => {
      await app.tap('settings');
      await (await (await app.find('settings-list')).scrollSearch(ON.id('show-rates'))).click();
      await app.tap('back');
    };
    const hertzOf = async (surface: string): Promise<number> =>
      Number(new RegExp('\\d+').exec(await (await app.find(`rate-${surface}`)).getText()));
    beforeAll(async () => {
      await app.start();
      await app.ready();
      await toggleRates();
    });
    afterAll(async () => {
      await toggleRates();
      await app.stop();
    });

    it('drawsTheHistogramThirtyTimesASecond', 0, async () => {
      let hertz = 0;
      await until('a steady rate', async (): Promise<boolean> => {
        hertz = await hertzOf('histogram');
        return hertz >= 29;
      });
      expect(hertz).assertLess(32);
    });

    it('drawsTheCameraThroughGl', 0, async () => {
      await app.tap('mode-looks');
      await app.tap('look-mono');
      await until('frames through GL', async (): Promise<boolean> => (await hertzOf('viewfinder')) > 0);
      expect(await app.has('gl-failed')).assertFalse();
    });

    it('replacesASavedPhotoWithItsLook', 0, async () => {
      const store = new Store(app.ability?.context as common.UIAbilityContext);
      const newest = (): string => store.read('newest').text('location');
      const before = newest();
      await app.ready();
      await app.tap('shutter');
      await until('the photo', async (): Promise<boolean> => newest() !== before && !(await app.has('developing')));
      expect(newest().startsWith('file://media/')).assertTrue();
      const picture = await withFile(newest(), fileIo.OpenMode.READ_ONLY, (fd) => decodePicture(fd, 64));
      const colour = await colourfulness(picture);
      picture.release();
      expect(colour).assertLess(4);
    });
  });
}
