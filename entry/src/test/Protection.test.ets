import { describe, expect, it } from '@ohos/hypium';
import { Visit } from '../main/ets/protection/Dlp';
import { formatPreferences, parsePreferences } from '../main/ets/protection/ViewerPreferences';
import { mergeVisits, MOST_VISITS } from '../main/ets/protection/Visits';

function visit(uri: string, openedAt: number): Visit {
  return { uri, openedAt };
}

export default function protectionTests(): void {
  describe('Protection', () => {
    it('listsEachFileOnceWithTheNewestFirst', 0, () => {
      const merged = mergeVisits([visit('a', 5), visit('b', 4)], [visit('c', 6), visit('b', 7)]);
      expect(merged.map((one) => `${one.uri}${one.openedAt}`).join()).assertEqual('b7,c6,a5');
    });

    it('keepsANewVisitWhenTheClockWasSetBack', 0, () => {
      const known = new Array<number>(MOST_VISITS).fill(0).map((_, index) => visit(`old${index}`, 1000));
      const merged = mergeVisits(known, [visit('new', 1)]);
      expect(merged.length).assertEqual(MOST_VISITS);
      expect(merged[0].uri).assertEqual('new');
    });

    it('readsEachPreferenceAloneAndSurvivesNonsense', 0, () => {
      expect(parsePreferences(formatPreferences({ alwaysPrivate: true, keepAwake: false })).alwaysPrivate).assertTrue();
      const half = parsePreferences('{"alwaysPrivate":"yes","keepAwake":true}');
      expect(`${half.alwaysPrivate} ${half.keepAwake}`).assertEqual('false true');
      ['', 'null', '[', '7'].forEach((config) => expect(parsePreferences(config).keepAwake).assertFalse());
    });
  });
}
