import ts from 'ohos-typescript';
import { SDK_DIR } from '../sdk';
import { descendants } from './sources';

/** A name in the app that the SDK declares, with the tags of that declaration's newest comment. */
export interface SdkUse {
  name: ts.Identifier;
  tags: Map<string, string>;
  since: number;
}

export function sdkUses(program: ts.Program, sources: ts.SourceFile[]): SdkUse[] {
  const checker = program.getTypeChecker();
  return sources
    .flatMap(descendants)
    .filter(ts.isIdentifier)
    .flatMap((name) => {
      const declaration = declarationOf(checker, name);
      if (!declaration?.getSourceFile().fileName.startsWith(SDK_DIR)) {
        return [];
      }
      // The SDK keeps one comment for each API level at which a declaration changed, oldest first.
      const owner = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
      const comments = owner.getSourceFile().text.slice(owner.pos, owner.getStart());
      const newest = comments.slice(comments.lastIndexOf('/**'));
      const tags = new Map([...newest.matchAll(/\* @(\w+) *(.*)/g)].map(([, tag, text]) => [tag.toLowerCase(), text]));
      return [{ name, tags, since: Number(/@since (\d+)/.exec(comments)?.[1] ?? 0) }];
    });
}

/** For a call, the overload that it picks: often only one of them is deprecated or needs a permission. */
function declarationOf(checker: ts.TypeChecker, name: ts.Identifier): ts.Declaration | undefined {
  const callee = ts.isPropertyAccessExpression(name.parent) && name.parent.name === name ? name.parent : name;
  if (ts.isCallExpression(callee.parent) && callee.parent.expression === callee) {
    return checker.getResolvedSignature(callee.parent)?.declaration;
  }
  const symbol = checker.getSymbolAtLocation(name);
  return (symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)?.declarations?.[0];
}
