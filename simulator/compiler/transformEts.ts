import MagicString from 'magic-string';
import ts from 'ohos-typescript';
import { UserError } from '../core/UserError';
import { ETS_OPTIONS } from './etsOptions';
import { UiRewriter } from './UiRewriter';

/** Turns ArkTS into TypeScript that calls the runtime, `__ui`. No line moves, so stacks name the right one. */
export function transformEts(fileName: string, text: string): string {
  const source = ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true, ts.ScriptKind.ETS, {
    ets: ETS_OPTIONS,
  });
  refuseSyntaxErrors(source);
  const code = new MagicString(text);
  const ui = new UiRewriter(source, code);

  const visit = (node: ts.Node): void => {
    if (ts.isStructDeclaration(node)) {
      rewriteStruct(node, code);
    }
    if ((ts.isMethodDeclaration(node) || ts.isFunctionDeclaration(node)) && node.body && describesUi(node)) {
      ui.statement(node.body);
    }
    if (ts.isDecorator(node)) {
      rewriteDecorator(node, code);
    }
    // The parser gives each struct a made-up constructor that shares nodes with its fields.
    if (!(ts.isConstructorDeclaration(node) && ts.isStructDeclaration(node.parent))) {
      ts.forEachChild(node, visit);
    }
  };
  visit(source);
  return code.toString();
}

function refuseSyntaxErrors(source: ts.SourceFile): void {
  const [first] = (source as ts.SourceFile & { parseDiagnostics: ts.DiagnosticWithLocation[] }).parseDiagnostics;
  if (first) {
    const line = source.getLineAndCharacterOfPosition(first.start).line + 1;
    throw new UserError(`${source.fileName}:${line}: ${ts.flattenDiagnosticMessageText(first.messageText, ' ')}`);
  }
}

function nameOf({ expression }: ts.Decorator): string {
  return (ts.isCallExpression(expression) ? expression.expression : expression).getText();
}

function hasDecorator(node: ts.Node, name: string): boolean {
  return ts.getAllDecorators(node).some((decorator) => nameOf(decorator) === name);
}

function describesUi(node: ts.MethodDeclaration | ts.FunctionDeclaration): boolean {
  return hasDecorator(node, 'Builder') || (ts.isStructDeclaration(node.parent) && node.name?.getText() === 'build');
}

function rewriteStruct(struct: ts.StructDeclaration, code: MagicString): void {
  const { name } = struct;
  if (!name) {
    throw new UserError(`${struct.getSourceFile().fileName}: a struct needs a name`);
  }
  const keyword = code.original.lastIndexOf('struct', name.getStart() - 'struct'.length);
  code.update(keyword, keyword + 'struct'.length, 'class');
  code.appendLeft(name.end, ' extends __ui.View');
  if (hasDecorator(struct, 'Entry')) {
    code.appendLeft(struct.end, ` export { ${name.text} as __entry };`);
  }
}

function rewriteDecorator(decorator: ts.Decorator, code: MagicString): void {
  // These two have done their work once the file is rewritten.
  if (['Builder', 'Entry'].includes(decorator.expression.getText())) {
    code.update(decorator.getStart(), decorator.end, ' ');
  } else {
    code.appendLeft(decorator.expression.getStart(), '__ui.decorators.');
  }
}
