import { relative } from 'node:path';
import { ESLint } from 'eslint';

export async function checkEslint(projectDir: string): Promise<string[]> {
  const results = await new ESLint({ cwd: projectDir }).lintFiles('.');
  return results.flatMap(({ filePath, messages }) =>
    messages.map(
      ({ line, column, message, ruleId }) =>
        `${relative(projectDir, filePath)}:${line}:${column} ${message.replace(/\s+/g, ' ')} (${ruleId})`,
    ),
  );
}
