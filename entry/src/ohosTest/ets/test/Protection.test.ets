import { common } from '@kit.AbilityKit';
import { fileIo, fileUri } from '@kit.CoreFileKit';
import { abilityDelegatorRegistry, ON } from '@kit.TestKit';
import { afterAll, beforeAll, describe, expect, it } from '@ohos/hypium';
import { errorCode } from '../../../main/ets/platform/Errors';
import { writeAtomically } from '../../../main/ets/platform/Files';
import { Availability, availabilityOf, loadDlp } from '../../../main/ets/protection/Availability';
import { Dlp } from '../../../main/ets/protection/Dlp';
import { openInSandbox } from '../../../main/ets/protection/Opening';
import { Shelf, ShelvedFile } from '../../../main/ets/protection/Shelf';
import { fillPlace, nameOf, pickFile, pickPlace, sizeOf, wipePlace } from '../../../main/ets/protection/UserFile';
import { RunningApp } from './RunningApp';
import { until } from './Waiting';

const INSIDE_ONLY = 19100006;
const PERSON_MS = 120000;
const DRAWING = 'BT /F 24 Tf 30 240 Td (Twinlens check) Tj ET';
const PDF = [
  '%PDF-1.4',
  '1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj',
  '2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj',
  '3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 210 297]/Contents 4 0 R',
  '/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>> endobj',
  `4 0 obj <</Length ${DRAWING.length}>> stream\n${DRAWING}\nendstream endobj`,
  'trailer <</Root 1 0 R>>',
].join('\n');

/**
 * Where the device has DLP, these need a signed-in account and a person: save each file that a picker offers,
 * complete the manager's dialog, and then pick the `twinlens-check.pdf.dlp` that it made.
 */
export default function protectionTests(): void {
  describe('Protection', () => {
    const app = new RunningApp();
    let context: common.UIAbilityContext;
    let dlp: Dlp;
    let availability: Availability;
    let plainPath = '';
    let shelf: Shelf;
    let shelved: ShelvedFile | undefined = undefined;

    /** Without DLP, all that there is to check is that the app says why. */
    const withDlp = async (check: () => Promise<void>): Promise<void> => {
      if (availability === 'available') {
        await check();
      } else {
        expect(availability === 'absent' || availability === 'off').assertTrue();
        await app.find(`dlp-${availability}`);
      }
    };

    const protectedFile = async (): Promise<ShelvedFile> => {
      if (shelved === undefined) {
        const place = (await pickPlace(context, 'twinlens-check.pdf')) as string;
        await fillPlace(place, plainPath);
        await dlp.showManager(context, place, nameOf(place));
        expect(await wipePlace(place)).assertTrue();
        shelved = await shelf.add((await pickFile(context, [dlp.suffix()])) as string);
      }
      return shelved;
    };

    const inViewer = async (check: (file: ShelvedFile) => Promise<void>): Promise<void> => {
      const file = await protectedFile();
      await openInSandbox(context, dlp, file.uri);
      await app.find('document');
      try {
        await check(file);
      } finally {
        await app.tap('back');
        await app.find('protected-list');
      }
    };

    beforeAll(async () => {
      await app.start();
      await app.ready();
      context = (await abilityDelegatorRegistry.getAbilityDelegator().getCurrentTopAbility()).context;
      dlp = (await loadDlp()) as Dlp;
      availability = await availabilityOf(dlp);
      shelf = new Shelf(context.cacheDir);
      plainPath = `${context.cacheDir}/plain.pdf.dlp`;
      await writeAtomically(plainPath, PDF);
      await context.startAbility({
        bundleName: context.abilityInfo.bundleName,
        abilityName: context.abilityInfo.name,
        action: 'ohos.want.action.viewData',
        uri: fileUri.getUriFromPath(plainPath),
      });
    });

    afterAll(async () => {
      await fileIo.unlink(plainPath);
      if (shelved !== undefined) {
        await shelf.remove(shelved);
      }
      await app.stop();
    });

    it('reportsAPlainFileWithTheSuffixAsNotProtected', 0, () =>
      withDlp(async () => {
        await app.find('outcome-notProtected');
        expect(await dlp.isProtected(plainPath)).assertFalse();
      }),
    );

    it('answersAnOrdinaryInstanceAsOutsideTheSandbox', 0, () =>
      withDlp(async () => {
        expect(await dlp.isInSandbox()).assertFalse();
        expect(await dlp.supportedTypes()).assertContain('.pdf');
        expect(await dlp.rights().then(() => 0, errorCode)).assertEqual(INSIDE_ONLY);
      }),
    );

    it('protectsAFileAmongTheUsersOwnAndRemovesThePlainOne', 0, () =>
      withDlp(async () => {
        const file = await protectedFile();
        expect(await dlp.isProtected(file.uri)).assertTrue();
        expect(await sizeOf(file.uri)).assertLarger(PDF.length);
      }),
    );

    it('opensAFileFromTheAppsFolderInASandbox', 0, () =>
      withDlp(() =>
        inViewer(async () => {
          expect(await app.has('access-fullControl')).assertTrue();
          expect(await app.has('action-print')).assertTrue();
          expect(await app.has('shutter')).assertFalse();
        }),
      ),
    );

    it('listsWhatWasOpenedAndKeptReady', 0, () =>
      withDlp(async () => {
        await inViewer(async () => {
          await app.tap('action-keepReady');
          await app.find('outcome-keptReady');
        });
        const uri = (await protectedFile()).uri;
        await app.find('recent-0');
        expect(await dlp.keptReady()).assertContain(uri);
        await app.tap('release-kept');
        await until('the release', async (): Promise<boolean> => !(await dlp.keptReady()).includes(uri));
      }),
    );

    it('carriesThePreferencesIntoTheSandboxAndHidesItsWindow', 0, () =>
      withDlp(async () => {
        await dlp.writeConfig('{"version":1,"alwaysPrivate":true}');
        try {
          await inViewer(async () => expect(await app.has('is-private')).assertTrue());
        } finally {
          await dlp.clearConfig();
        }
        expect(await dlp.readConfig()).assertEqual('');
      }),
    );

    it('savesAProtectedCopyFromTheSandbox', 0, () =>
      withDlp(() =>
        inViewer(async () => {
          await app.tap('action-saveAs');
          expect((await app.driver.waitForComponent(ON.id('outcome-copySaved'), PERSON_MS)) !== null).assertTrue();
        }),
      ),
    );
  });
}
