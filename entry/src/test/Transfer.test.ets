import { describe, expect, it } from '@ohos/hypium';
import { pairingProblemOf } from '../main/ets/nearby/PairingProblem';
import { parcelsIn, parseManifest } from '../main/ets/nearby/Parcel';
import { nthName } from '../main/ets/upload/Placement';
import { parseAddress } from '../main/ets/upload/ServerAddress';
import { problemOfStatus } from '../main/ets/upload/UploadProblem';

function manifestWith(name: string, size: number): string {
  return `{"version":1,"files":[{"name":"document.json","size":9},{"name":${JSON.stringify(name)},"size":${size}}]}`;
}

export default function transferTests(): void {
  describe('Transfer', () => {
    it('readsAnAddressAsPeopleTypeOrPasteIt', 0, () => {
      const cases = [
        ['nas.example', 'https://nas.example/'],
        [' HTTPS://NAS.example:8443//dav/Scans/ ', 'https://nas.example:8443/dav/Scans/'],
        ['https://nas.example/My Scans', 'https://nas.example/My%20Scans/'],
        ['https://nas.example/My%20Scans', 'https://nas.example/My%20Scans/'],
        ['https://nas.example/100%/扫描', 'https://nas.example/100%25/%E6%89%AB%E6%8F%8F/'],
        ['http://[::1]:80/files/me@home', 'http://[::1]:80/files/me%40home/'],
      ];
      cases.forEach((pair) => expect(parseAddress(pair[0])?.folder).assertEqual(pair[1]));
      expect(parseAddress('http://nas.example')?.encrypted).assertFalse();
      expect(parseAddress('nas.example')?.encrypted).assertTrue();
    });

    it('refusesAnAddressThatIsNotPlainlyAFolder', 0, () => {
      const refused = [
        '',
        'ftp://nas.example/',
        'https://me:secret@nas.example/',
        'https://nas.example\\@other.example/',
        'https://nas.example/apps/files?dir=/Scans',
        'https://nas.example/#/files',
        'https://nas.example:70000/',
        'https://nas.example/a/%2E%2E/b',
        'https://nas.example/a\nb',
        'https://nas.example/\uD800',
        `https://nas.example/${'a'.repeat(1000)}`,
      ];
      expect(refused.filter((text) => parseAddress(text) !== undefined).join()).assertEqual('');
    });

    it('numbersNamesWithinWhatServersTake', 0, () => {
      expect(nthName('a/b', 1)).assertEqual('a-b.pdf');
      expect(nthName('a', 12)).assertEqual('a (12).pdf');
      expect(nthName('a'.repeat(300), 2)).assertEqual(`${'a'.repeat(200)} (2).pdf`);
      expect(nthName('票'.repeat(200), 2)).assertEqual(`${'票'.repeat(82)} (2).pdf`);
    });

    it('givesEachRefusalOfAServerItsOwnProblem', 0, () => {
      expect(new Set([401, 403, 404, 405, 409, 413, 503, 504, 507].map(problemOfStatus)).size).assertEqual(9);
    });

    it('tellsWhyPairingFailedFromTheReasonAndNotTheCode', 0, () => {
      const reasons = [96929749, 96929779, -20021, -20001, -20042, 7];
      const problems = reasons.map((reason) => pairingProblemOf({ code: 0, reason }));
      expect(problems.join(' ')).assertEqual('wrongPin wrongPin refused timeout cancelled failed');
      expect(pairingProblemOf({ code: 11600103 })).assertEqual('busy');
    });

    it('takesOnlyADocumentsOwnFilesFromAParcel', 0, () => {
      expect(parseManifest(manifestWith('12-3.page', 5)).files.length).assertEqual(2);
      const amiss = [
        manifestWith('../uploads.json', 5),
        manifestWith('1.photo/x', 5),
        manifestWith('1.photo', 251e6),
        manifestWith('1.photo', -1),
        manifestWith('1.photo', 5).slice(0, -3),
        '{"version":1,"files":[{"name":"1.photo","size":5}]}',
      ];
      amiss.forEach((json) => expect(parseManifest(json).files.length).assertEqual(0));
      const id = '0a1b2c3d-0000-4000-8000-000000000000';
      expect(parcelsIn([`${id}.parcel.part`, `${id}.1.photo`, 'x.parcel', `${id}.parcel`]).join()).assertEqual(id);
    });
  });
}
