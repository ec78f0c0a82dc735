import ts from 'ohos-typescript';
import { descendants } from './sources';

export type UiCall = ts.CallExpression | ts.EtsComponentExpression;

const LOOPS = ['ForEach', 'LazyForEach'];

export function decoratorsOf(node: ts.Node): string[] {
  return ts.getAllDecorators(node).map(({ expression }) => expression.getText().replace(/\([^]*/, ''));
}

/** `build()` of a struct, or a @Builder. */
export function isUiFunction(node: ts.Node): node is ts.MethodDeclaration | ts.FunctionDeclaration {
  if (ts.isMethodDeclaration(node) && ts.isStructDeclaration(node.parent) && node.name.getText() === 'build') {
    return true;
  }
  return decoratorsOf(node).some((name) => name === 'Builder' || name === 'LocalBuilder');
}

/** The `Text('a')` of the statement `Text('a').width(1)`. */
export function headOf(statement: ts.Statement): UiCall | undefined {
  let head: UiCall | undefined;
  let node: ts.Node | undefined = ts.isExpressionStatement(statement) ? statement.expression : undefined;
  while (node && (ts.isCallExpression(node) || ts.isEtsComponentExpression(node))) {
    head = node;
    node = ts.isPropertyAccessExpression(node.expression) ? node.expression.expression : undefined;
  }
  return head;
}

export function childrenBlockOf(call: UiCall): ts.Block | undefined {
  return ts.isEtsComponentExpression(call) ? call.body : undefined;
}

export function isLoop(call: UiCall): boolean {
  return LOOPS.includes(call.expression.getText());
}

/** The statements that an `if`, a block or a loop stands for in its parent; undefined for any other statement. */
export function branchesOf(statement: ts.Statement): ts.Statement[] | undefined {
  if (ts.isBlock(statement)) {
    return [...statement.statements];
  }
  if (ts.isIfStatement(statement)) {
    return [statement.thenStatement, statement.elseStatement ?? []].flat();
  }
  const head = headOf(statement);
  if (!head || !isLoop(head)) {
    return undefined;
  }
  const item = head.arguments.at(1);
  return item && ts.isArrowFunction(item) && ts.isBlock(item.body) ? [item.body] : [];
}

/** Every statement that describes UI, and none of those in event handlers. */
export function uiStatements(source: ts.SourceFile): ts.Statement[] {
  const withNested = (statement: ts.Statement): ts.Statement[] => {
    const head = headOf(statement);
    const nested = branchesOf(statement) ?? (head && childrenBlockOf(head)?.statements) ?? [];
    return [statement, ...nested.flatMap(withNested)];
  };
  return descendants(source)
    .filter(isUiFunction)
    .flatMap(({ body }) => (body ? withNested(body) : []));
}
