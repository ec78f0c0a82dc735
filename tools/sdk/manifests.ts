import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import JSON5 from 'json5';
import { manifestsFor, TARGETS } from '../target';

const SCHEMAS = {
  'AppScope/app.json5': 'app',
  'build-profile.json5': 'build-profile-project',
  'code-linter.json5': 'code-linter',
  'hvigor/hvigor-config.json5': 'hvigor-config',
  'oh-package.json5': 'oh-package',
  'entry/build-profile.json5': 'build-profile-module',
  'entry/oh-package.json5': 'oh-package',
  'entry/src/main/cpp/types/libentry/oh-package.json5': 'oh-package',
  'entry/src/main/module.json5': 'module',
  'entry/src/main/resources/base/profile/main_pages.json': 'pages',
  'entry/src/ohosTest/module.json5': 'module',
};

/** Validates each manifest against its schema, as it would be for either target. */
export function checkManifests(projectDir: string, sdkDir: string): string[] {
  const ajv = new Ajv({ strict: false, validateSchema: false, validateFormats: false, unicodeRegExp: false });
  const switched = [...TARGETS.keys()].map((target) => ({ target, texts: manifestsFor(projectDir, target) }));
  return Object.entries(SCHEMAS).flatMap(([file, name]) => {
    const schema = JSON.parse(readFileSync(join(sdkDir, `${name}.schema.json`), 'utf8')) as object;
    const validate = ajv.compile({ ...schema, $schema: undefined, $id: undefined });
    // The module schema is that of OpenHarmony's SDK, which does not know the device types of HarmonyOS.
    const covered = switched.filter(({ target }) => name !== 'module' || target === 'openharmony');
    return covered.flatMap(({ target, texts }) => {
      const manifest = JSON5.parse<unknown>(texts.get(file) ?? readFileSync(join(projectDir, file), 'utf8'));
      return validate(manifest) ? [] : [`${file} for ${target}: ${ajv.errorsText(validate.errors, { dataVar: '' })}`];
    });
  });
}
