import { describe, expect, it } from '@ohos/hypium';
import { pairingProblemOf } from '../main/ets/nearby/PairingProblem';
import { parcelsIn, parseManifest } from '../main/ets/nearby/Parcel';
import { nthName } from '../main/ets/upload/Placement';
import { parseAddress } from '../main/ets/upload/ServerAddress';
import { problemOfStatus } from '../main/ets/upload/UploadProblem';
import { firstFailure, Seeded } from './Seeded';

function manifestWith(name: string, size: number): string {
  return `{"version":1,"files":[{"name":"document.json","size":9},{"name":${JSON.stringify(name)},"size":${size}}]}`;
}

const ADDRESS_PIECES = [
  'https://',
  'http://',
  'nas.example',
  '[::1]',
  ':443',
  ':',
  '/',
  '/',
  '/',
  '..',
  '.',
  '%',
  '%2e',
  '%2F',
  '%25',
  '%00',
  '%E6%89',
  '@',
  '\\',
  '?',
  '#',
  ' ',
  '\t',
  '\r\n',
  '扫',
  '📄',
  '\uD83D',
  'a',
];
const MANIFEST_PIECES = [
  '../',
  '/',
  '"',
  '\\n',
  '\\u0000',
  'null',
  '-',
  '.5',
  'e99',
  '[',
  '{',
  '}',
  ',',
  '.part',
  '9',
  '',
];

/** Puts a few pieces into the text, each in place of up to two letters. */
function mutated(text: string, pieces: string[], random: Seeded): string {
  return random
    .list(3, () => random.pick(pieces))
    .reduce((sofar, piece) => {
      const at = random.between(0, sofar.length);
      return sofar.slice(0, at) + piece + sofar.slice(at + random.between(0, 2));
    }, text);
}

function brokenAddressRule(text: string): string {
  const server = parseAddress(text);
  if (server === undefined) {
    return '';
  }
  const path = server.folder.slice(server.origin.length);
  if (!/^https?:\/\/[a-z\d._:[\]-]+$/.test(server.origin) || !/^\/([\w%.!~*'()-]+\/)*$/.test(path)) {
    return `${server.folder} holds more than a host and a path`;
  }
  if (path.split('/').some((segment) => /^(\.|%2e){1,2}$/i.test(segment))) {
    return `${server.folder} leaves its folder`;
  }
  if (server.encrypted === /^\s*http:\/\//i.test(text)) {
    return `${text} is wrong about encryption`;
  }
  return parseAddress(server.folder)?.folder === server.folder ? '' : `${server.folder} changes when read again`;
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

    it('makesAPlainAddressOfAnyTextOrRefusesIt', 0, () => {
      let taken = 0;
      const failure = firstFailure(5000, (random) => {
        const path = random.list(6, () => random.pick(ADDRESS_PIECES)).join('');
        const text = mutated(`${random.pick(['', 'http://', 'https://'])}nas.example/${path}`, ADDRESS_PIECES, random);
        taken += parseAddress(text) === undefined ? 0 : 1;
        return brokenAddressRule(text);
      });
      expect(failure).assertEqual('');
      expect(taken).assertLarger(500);
    });

    it('findsNoPathAndNoOddSizeInAnyManifest', 0, () => {
      let taken = 0;
      const failure = firstFailure(5000, (random) => {
        const json = mutated(manifestWith(random.pick(['1.photo', '12-3.page']), 5), MANIFEST_PIECES, random);
        const files = parseManifest(json).files;
        taken += files.length > 0 ? 1 : 0;
        const sound = files.every((file) => /^\w[\w-]*\.\w+$/.test(file.name) && /^\d{1,9}$/.test(`${file.size}`));
        return sound ? '' : json;
      });
      expect(failure).assertEqual('');
      expect(taken).assertLarger(500);
    });

    it('takesAManifestOfAThousandPagesAndNoMore', 0, () => {
      const filesIn = (count: number): number => {
        const photos = new Array<number>(count).fill(0).map((_, id) => `{"name":"${id}.photo","size":250000000}`);
        return parseManifest(`{"files":[{"name":"document.json","size":9},${photos.join()}]}`).files.length;
      };
      expect(`${filesIn(3000)} ${filesIn(3001)}`).assertEqual('3001 0');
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
        manifestWith('1.photo', 5.5),
        manifestWith('1.photo', 5).slice(0, -3),
        '{"version":1,"files":[{"name":"1.photo","size":5}]}',
      ];
      amiss.forEach((json) => expect(parseManifest(json).files.length).assertEqual(0));
      const id = '0a1b2c3d-0000-4000-8000-000000000000';
      expect(parcelsIn([`${id}.parcel.part`, `${id}.1.photo`, 'x.parcel', `${id}.parcel`]).join()).assertEqual(id);
    });
  });
}
