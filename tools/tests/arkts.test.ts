import { test } from 'node:test';
import { checkArkTs } from '../../simulator/compiler/checks/arkts';
import { assertProblems, fixture } from './fixture';

const ETS = 'entry/src/main/ets';

test('the ArkTS check finds type errors, broken language rules and unavailable APIs, and passes sound code', () => {
  const project = fixture({
    'entry/src/main/cpp/types/libentry/Index.d.ts': 'export function add(a: number, b: number): number;',
    [`${ETS}/Sound.ets`]: `
      import { camera } from '@kit.CameraKit';
      import { add } from 'libentry.so';
      export function outputs(manager: camera.CameraManager, profile: camera.Profile): void {
        manager.createPhotoOutput(profile);
        // Deprecated, but some boards know no other way.
        manager.createPhotoOutput(profile, '1');
        setTimeout(() => console.info(String(add(1, 2))), 1);
      }
      @ComponentV2
      export struct Label {
        @Param text: string = '';
        build() { Column() { Text(this.text).fontSize(12) }.width('100%') }
      }`,
    [`${ETS}/Types.ets`]: `import { add } from 'libentry.so';\nadd('1', 2);`,
    [`${ETS}/Nulls.ets`]: 'export const count: number = undefined;',
    [`${ETS}/Rules.ets`]: 'export let a: any = 1;\nexport const b = { x: 1 };',
    [`${ETS}/Globals.ets`]: 'process.exit();\ndocument.close();\nnew TextEncoder();\nexport const last = [1].at(0);',
    [`${ETS}/Ui.ets`]: `@ComponentV2 export struct Ui { build() { Column() { Text('a').fontSise(1) }.opacity('a') } }`,
    [`${ETS}/Apis.ets`]: `import { camera } from '@kit.CameraKit';
      import { Driver } from '@kit.TestKit';
      export function f(manager: camera.CameraManager, profile: camera.Profile): void {
        manager.createPhotoOutput(profile, '1');
        manager.prelaunch();
        Driver.create();
      }`,
    'entry/src/test/A.test.ets': `import { expect } from '@ohos/hypium';\nexpect(1).assertEquals(1);`,
    'entry/src/ohosTest/ets/B.test.ets': `import { Driver } from '@kit.TestKit';\nDriver.create();\nimport('./gone');`,
  });
  assertProblems(checkArkTs(project), [
    /Types.ets:2:5 .*'string' is not assignable/,
    /Nulls.ets:1:\d+ .*'undefined' is not assignable/,
    /Rules.ets:1:\d+ .*arkts-no-any-unknown/,
    /Rules.ets:2:\d+ .*arkts-no-untyped-obj-literals/,
    /Globals.ets:1:1 Cannot find name 'process'/,
    /Globals.ets:2:1 Cannot find name 'document'/,
    /Globals.ets:3:5 Cannot find name 'TextEncoder'/,
    /Globals.ets:4:\d+ (Property 'at' does not exist|.*arkts-no-any-unknown)/,
    /Ui.ets.*'fontSise' does not exist/,
    /Ui.ets.*'string' is not assignable/,
    /Apis.ets:4:\d+ 'createPhotoOutput' is deprecated/,
    /Apis.ets:5:\d+ Property 'prelaunch' does not exist/,
    /Apis.ets:\d:\d+ '(Driver|create)' is for tests only/,
    /A.test.ets:2:\d+ .*'assertEquals' does not exist/,
    /B.test.ets:3:\d+ Cannot find module/,
  ]);
});
