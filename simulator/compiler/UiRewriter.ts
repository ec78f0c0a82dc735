import type MagicString from 'magic-string';
import ts from 'ohos-typescript';
import { UserError } from '../core/UserError';
import { ETS_OPTIONS } from './etsOptions';

type Invocation = ts.CallExpression | ts.EtsComponentExpression;

/**
 * Rewrites the statements of `build()` and of builders. Whatever may change is put in a closure, so that
 * the runtime can evaluate it again:
 *
 *     Row(options) { children }.width(w)
 *     __ui.element('Row', () => [options], () => { children }, (__it) => __it.width(w))
 */
export class UiRewriter {
  constructor(
    private readonly source: ts.SourceFile,
    private readonly code: MagicString,
  ) {}

  statement(node: ts.Statement): void {
    if (ts.isBlock(node)) {
      node.statements.forEach((inner) => this.statement(inner));
    } else if (ts.isIfStatement(node)) {
      this.code.appendRight(node.getStart(), '__ui.conditional((__show) => { ');
      this.branches(node, 0);
      this.code.appendLeft(node.end, ' });');
    } else if (ts.isExpressionStatement(node)) {
      this.expression(node.expression);
      if (node.end === node.expression.end) {
        this.code.appendLeft(node.end, ';');
      }
    } else if (node.kind !== ts.SyntaxKind.EmptyStatement) {
      throw this.notUi(node);
    }
  }

  private branches(node: ts.Statement, index: number): void {
    if (!ts.isIfStatement(node)) {
      this.branch(node, index);
      return;
    }
    this.branch(node.thenStatement, index);
    if (node.elseStatement) {
      this.branches(node.elseStatement, index + 1);
    }
  }

  private branch(body: ts.Statement, index: number): void {
    this.code.appendRight(body.getStart(), `__show(${index}, () => { `);
    this.statement(body);
    this.code.appendLeft(body.end, ' });');
  }

  private expression(chain: ts.Expression): void {
    const head = headOf(chain);
    if (!head) {
      throw this.notUi(chain);
    }
    if (!ts.isIdentifier(head.expression)) {
      this.builderMethod(head);
    } else if (head.expression.text === 'ForEach') {
      this.forEach(head, 'forEach');
    } else if (head.expression.text === 'LazyForEach') {
      this.forEach(head, 'lazyForEach');
    } else {
      this.component(head, head.expression.text, chain);
    }
  }

  private builderMethod(call: Invocation): void {
    if (takesOneLiteral(call)) {
      this.code.appendRight(call.arguments[0].getStart(), '__ui.byReference(() => (');
      this.code.appendLeft(call.arguments[0].end, '))');
    }
  }

  private forEach(call: Invocation, method: string): void {
    this.wrapArguments(call, `__ui.${method}(`);
    const item = call.arguments.at(1);
    if (item && ts.isArrowFunction(item)) {
      if (ts.isBlock(item.body)) {
        this.statement(item.body);
      } else {
        this.expression(item.body);
      }
    }
    this.code.appendLeft(call.end, ')');
  }

  private component(head: Invocation, name: string, chain: ts.Expression): void {
    // Only the runtime can tell an imported struct from an imported builder.
    const opening = ETS_OPTIONS.components.includes(name)
      ? `__ui.element('${name}', `
      : `__ui.custom(${name}, ${takesOneLiteral(head)}, `;
    const afterArguments = this.wrapArguments(head, opening);
    const body = ts.isEtsComponentExpression(head) ? head.body : undefined;
    this.code.appendLeft(afterArguments, body ? ', () =>' : ', undefined');
    if (body) {
      this.statement(body);
    }
    if (chain !== head) {
      this.code.appendLeft(head.end, ', (__it) => __it');
    }
    this.code.appendLeft(chain.end, ')');
  }

  /** Turns `Name(a, b)` into `opening() => [a, b]` and gives the position that follows it. */
  private wrapArguments(call: Invocation, opening: string): number {
    const open = call.arguments.pos - 1;
    const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, this.source.text);
    scanner.setTextPos(call.arguments.end);
    scanner.scan();
    const close = scanner.getTokenPos();
    this.code.update(call.expression.getStart(), call.expression.end, opening);
    this.code.update(open, open + 1, '() => [');
    this.code.update(close, close + 1, ']');
    return close + 1;
  }

  private notUi(node: ts.Node): UserError {
    const line = this.source.getLineAndCharacterOfPosition(node.getStart()).line + 1;
    return new UserError(`${this.source.fileName}:${line}: only components, if and ForEach can describe UI`);
  }
}

/** The `Row()` of `Row().width(1).height(2)`. */
function headOf(chain: ts.Expression): Invocation | undefined {
  if (ts.isEtsComponentExpression(chain)) {
    return chain;
  }
  if (!ts.isCallExpression(chain)) {
    return undefined;
  }
  return (ts.isPropertyAccessExpression(chain.expression) && headOf(chain.expression.expression)) || chain;
}

/** A builder's argument is passed by reference only in this form. */
function takesOneLiteral(call: Invocation): boolean {
  return call.arguments.length === 1 && ts.isObjectLiteralExpression(call.arguments[0]);
}
