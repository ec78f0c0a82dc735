import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { type RuleConfigInput, runWithStatus } from 'homecheck';
import JSON5 from 'json5';
import { API_LEVEL } from '../../simulator/compiler/checks/appProgram';
import { SDK_DIR } from '../../simulator/compiler/sdk';

/** What DevEco's Code Linter sees. Given the whole folder, homecheck would analyse the simulator too. */
const DEVECO_PROJECT = ['AppScope', 'entry/src', 'entry/oh-package.json5', 'build-profile.json5', 'oh-package.json5'];

/** Runs the rules of code-linter.json5 through homecheck, the open counterpart of DevEco's Code Linter. */
export async function checkCodeLinter(projectDir: string): Promise<string[]> {
  const scratch = fs.mkdtempSync(join(tmpdir(), 'twinlens-lint-'));
  const [projectPath, hmsSdkPath, reportDir] = ['project', 'hms', 'report'].map((name) => join(scratch, name));
  try {
    fs.mkdirSync(hmsSdkPath);
    for (const path of DEVECO_PROJECT.filter((each) => fs.existsSync(join(projectDir, each)))) {
      fs.cpSync(join(projectDir, path), join(projectPath, path), { recursive: true });
    }
    const status = await runWithStatus({
      projectConfig: {
        projectPath,
        ohosSdkPath: SDK_DIR,
        hmsSdkPath,
        reportDir,
        sdkVersion: API_LEVEL,
        language: 'en',
      },
      ruleConfig: readRules(projectDir),
    });
    if (status.outcome !== 'success' || status.abortedChecks > 0) {
      return [`homecheck did not finish: ${status.error ?? status.reason ?? status.incompleteFiles.join(', ')}`];
    }
    return status.reports
      .flatMap(({ issues }) => issues)
      .map(
        ({ filePath, line, colStart, message, ruleId }) =>
          `${relative(projectPath, filePath)}:${line}:${colStart} ${message} (${ruleId})`,
      );
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

/** homecheck has another name for one rule set, and numbers for the levels. */
function readRules(projectDir: string): RuleConfigInput {
  const text = fs.readFileSync(join(projectDir, 'code-linter.json5'), 'utf8');
  const levels: unknown[] = ['off', 'warn', 'error', 'suggestion'];
  return JSON5.parse(text.replaceAll('@typescript-eslint/', '@arkts-eslint/'), (_, value: unknown) =>
    levels.includes(value) ? levels.indexOf(value) : value,
  );
}
