import { format } from '@ohos-rs/oxk';
import ts from 'ohos-typescript';
import { descendants, parse } from '../../simulator/compiler/checks/sources';
import { uiStatements } from '../../simulator/compiler/checks/uiSyntax';
import { UserError } from '../../simulator/core/UserError';

export async function formatEts(file: string, text: string): Promise<string> {
  // ArkTS takes an object literal as a Record only if its keys are quoted.
  const { code, errors } = await format(file, text, { singleQuote: true, printWidth: 120, quoteProps: 'preserve' });
  if (errors.length > 0) {
    throw new UserError(`cannot be parsed: ${errors[0].split('\n')[0]}`);
  }
  const formatted = withoutUiSemicolons(file, code);
  // oxk is young, and its parser is not the platform's.
  if (meaningOf(file, formatted) !== meaningOf(file, text)) {
    throw new UserError('the formatter would change more than its layout; write the unusual part more plainly');
  }
  return formatted;
}

/** ArkUI code is written without them. */
function withoutUiSemicolons(file: string, code: string): string {
  return uiStatements(parse(file, code))
    .filter(ts.isExpressionStatement)
    .map(({ end }) => end)
    .filter((end) => code[end - 1] === ';')
    .sort((a, b) => b - a)
    .reduce((text, end) => text.slice(0, end - 1) + text.slice(end), code);
}

/** The syntax tree without parentheses, and every word, those of comments included. */
function meaningOf(file: string, text: string): string {
  const kinds = descendants(parse(file, text))
    .filter((node) => !ts.isParenthesizedExpression(node) && !ts.isParenthesizedTypeNode(node))
    .filter((node) => node.kind !== ts.SyntaxKind.EndOfFileToken)
    .map((node) => (ts.isStringLiteral(node) || ts.isIdentifier(node) ? [node.kind, node.text] : node.kind));
  return JSON.stringify([
    kinds,
    text
      .toLowerCase()
      .match(/\p{L}+/gu)
      ?.sort(),
  ]);
}
