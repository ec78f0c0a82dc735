import ts from 'ohos-typescript';
import { API_LEVEL, appProgram } from './appProgram';
import { type SdkUse, sdkUses } from './sdkUses';
import { ALL_SOURCES, collectProblems, MAIN_SOURCES, problemAt } from './sources';

/** Types, the ArkTS language rules and the SDK's availability tags. What DevEco only warns about fails too. */
export function checkArkTs(projectDir: string): string[] {
  const { builder, own } = appProgram(projectDir, ALL_SOURCES);
  const program = builder.getProgram();
  const diagnostics = [
    ...ts.ArkTSLinter_1_1.runArkTSLinter(builder, undefined, () => undefined, 'ArkTS_1_1'),
    ...own.flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]),
  ];
  const compilerProblems = diagnostics.flatMap(({ file, start, messageText }) => {
    const message = ts.flattenDiagnosticMessageText(messageText, ' ').replace(/\s+/g, ' ');
    return file && own.includes(file) ? [problemAt(projectDir, file, start ?? 0, message)] : [];
  });
  const apiProblems = collectProblems(projectDir, (report) => {
    for (const use of sdkUses(program, own)) {
      const objection = objectionTo(use);
      if (objection) {
        report(use.name, `'${use.name.text}' ${objection}`);
      }
    }
  });
  return [...new Set([...compilerProblems, ...apiProblems])];
}

function objectionTo({ name, tags, since }: SdkUse): string | undefined {
  if (since > API_LEVEL) {
    return `needs API ${since}`;
  }
  if (tags.has('famodelonly')) {
    return 'does not work in the Stage model';
  }
  if (tags.has('test') && name.getSourceFile().fileName.includes(MAIN_SOURCES)) {
    return 'is for tests only';
  }
  if (tags.has('deprecated') && !admitsDeprecation(name)) {
    return 'is deprecated. If there is a reason to keep it, give it in a comment above that says "deprecated"';
  }
  return undefined;
}

function admitsDeprecation(name: ts.Identifier): boolean {
  const statement = ts.findAncestor(name, ({ parent }) => ts.isBlock(parent) || ts.isSourceFile(parent)) ?? name;
  return /deprecated/i.test(statement.getFullText().slice(0, statement.getLeadingTriviaWidth()));
}
