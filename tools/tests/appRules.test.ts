import { test } from 'node:test';
import { checkImports } from '../../simulator/compiler/checks/imports';
import { checkStrings } from '../../simulator/compiler/checks/strings';
import { assertProblems, fixture } from './fixture';

const ETS = 'entry/src/main/ets';
const importing = (...names) => names.map((name) => `import '${name}';`).join('\n');
const strings = (...pairs) => JSON.stringify({ string: pairs.map(([name, value]) => ({ name, value })) });

test('the import check finds imports that point up, cycles, foreign packages and knowledge of the simulator', () => {
  const project = fixture({
    [`${ETS}/pages/Index.ets`]: importing('../camera/A', '@kit.ArkUI', 'libentry.so', '@ohos/axios'),
    [`${ETS}/camera/A.ets`]: importing('./B', '../gallery/C'),
    [`${ETS}/camera/B.ets`]: importing('./A'),
    [`${ETS}/camera/E.ets`]: importing('@ohos.hilog', '../../../test/T'),
    [`${ETS}/gallery/C.ets`]: '// For the Simulator.',
    [`${ETS}/gallery/D.ets`]: importing('../camera/E'),
    [`${ETS}/platform/Log.ets`]: `import('../pages/Index');`,
  });
  assertProblems(checkImports(project), [
    /B.ets:1:8 import cycle: camera\/A.ets → camera\/B.ets → camera\/A.ets/,
    /D.ets:1:8 import cycle: camera → gallery → camera/,
    /E.ets:1:8 .* not '@ohos.hilog'/,
    /E.ets:2:8 .* not '..\/..\/..\/test\/T'/,
    /Log.ets:1:8 platform cannot import pages/,
    /C.ets mentions the simulator/,
  ]);
});

test('the string check finds missing, unused, doubled and empty strings, and placeholders that differ', () => {
  const project = fixture({
    [`${ETS}/A.ets`]: ['order', 'count', 'english', 'twice'].map((name) => `$r('app.string.${name}');`).join('\n'),
    'entry/src/main/module.json5': '{ label: "$string:label" }',
    'entry/src/main/resources/base/element/string.json': strings(
      ['label', 'A'],
      ['order', '%s of %d'],
      ['count', '%d left'],
      ['english', 'B'],
      ['idle', 'C'],
      ['twice', 'D'],
      ['twice', 'E'],
    ),
    'entry/src/main/resources/zh_CN/element/string.json': strings(
      ['label', '甲'],
      ['order', '%2$d 之 %1$s'],
      ['count', '剩 %s'],
      ['chinese', '乙'],
      ['idle', '丙'],
      ['twice', ' '],
    ),
  });
  assertProblems(checkStrings(project), [
    /count has other placeholders/,
    /english is missing in zh_CN/,
    /chinese is missing in base/,
    /idle is not used/,
    /base.*twice is defined twice/,
    /zh_CN.*twice is empty/,
  ]);
});
