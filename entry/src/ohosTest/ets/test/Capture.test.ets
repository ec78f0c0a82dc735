import { common } from '@kit.AbilityKit';
import { fileIo } from '@kit.CoreFileKit';
import { afterAll, beforeAll, describe, expect, it } from '@ohos/hypium';
import { withFile } from '../../../main/ets/platform/Files';
import { Store } from '../../../main/ets/platform/Store';
import { RunningApp } from './RunningApp';
import { until } from './Waiting';

/** Whether the file holds each of these marks, a letter standing for a byte. */
function holds(uri: string, marks: string[]): Promise<boolean> {
  return withFile(uri, fileIo.OpenMode.READ_ONLY, async (fd): Promise<boolean> => {
    const bytes = new Uint8Array((await fileIo.stat(fd)).size);
    await fileIo.read(fd, bytes.buffer);
    const codesOf = (mark: string): number[] => Array.from(mark).map((letter) => letter.charCodeAt(0));
    return marks
      .map(codesOf)
      .every((codes) => bytes.some((byte, at) => codes.every((code, step) => bytes[at + step] === code)));
  });
}

/** Hold the device still in a lit room. */
export default function captureTests(): void {
  describe('Capture', () => {
    const app = new RunningApp();
    const newest = (): string =>
      new Store(app.ability?.context as common.UIAbilityContext).read('newest').text('location');
    beforeAll(async () => {
      await app.start();
      await app.ready();
    });
    afterAll(() => app.stop());

    it('measuresTheSecondStream', 0, async () => {
      await app.find('histogram');
      expect(await app.has('too-dark')).assertFalse();
    });

    it('savesAPhotoToTheGalleryWithoutAPermission', 0, async () => {
      const before = newest();
      await app.tap('shutter');
      await until('the photo', () => newest() !== before);
      expect(newest().startsWith('file://media/')).assertTrue();
      expect(await holds(newest(), ['\u00ff\u00d8\u00ff'])).assertTrue();
    });

    it('recordsAVideoWithSoundIntoTheGallery', 0, async () => {
      const before = newest();
      await app.tap('mode-video');
      await app.ready();
      await app.tap('shutter');
      await until(
        'a second',
        async (): Promise<boolean> => (await (await app.find('running-time')).getText()) !== '00:00',
      );
      await app.tap('shutter');
      await until('the saved video', async (): Promise<boolean> => {
        await (await app.prompt(true))?.click();
        return newest() !== before && newest().startsWith('file://media/');
      });
      // The index, an H.264 track and an AAC track.
      expect(await holds(newest(), ['moov', 'avc1', 'mp4a'])).assertTrue();
    });
  });
}
