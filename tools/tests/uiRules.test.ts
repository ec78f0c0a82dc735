import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkUiRules } from '../../simulator/compiler/checks/uiRules';
import { assertProblems, fixture } from './fixture';
import { BROKEN_UI, SOUND_UI } from './uiSamples';

const ETS = 'entry/src/main/ets';
const STRINGS = { 'entry/src/main/resources/base/element/string.json': '{"string":[{"name":"hello","value":"Hi"}]}' };
const check = (files) => checkUiRules(fixture({ ...STRINGS, ...files }));

test('the ArkUI rules pass sound components', () => {
  assert.deepEqual(check({ [`${ETS}/A.ets`]: SOUND_UI }), []);
});

for (const [name, source, problem] of BROKEN_UI) {
  test(`the ArkUI rules refuse ${name}`, () => assertProblems(check({ [`${ETS}/A.ets`]: source }), [problem]));
}

test('the ArkUI rules refuse a .ts file that imports an .ets file', () => {
  const files = { [`${ETS}/A.ets`]: 'export const a = 1;', [`${ETS}/B.ts`]: `export { a } from './A';` };
  assertProblems(check(files), [/B.ts:1:19 a .ts file cannot import/]);
});

test('the ArkUI rules refuse a page without @Entry and a manifest with an unknown resource', () => {
  const files = {
    [`${ETS}/A.ets`]: '@ComponentV2 struct A { build() { Row() } }',
    'entry/src/main/resources/base/profile/main_pages.json': '{"src":["A"]}',
    'entry/src/main/module.json5': '{ label: "$string:hello", icon: "$media:gone" }',
  };
  assertProblems(check(files), [/the page A must/, /module.json5 unknown resource 'app.media.gone'/]);
});
