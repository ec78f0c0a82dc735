import ts from 'ohos-typescript';
import { COMPONENTS } from '../etsOptions';
import { descendants, type Report } from './sources';
import { branchesOf, childrenBlockOf, decoratorsOf, headOf, isUiFunction, type UiCall, uiStatements } from './uiSyntax';

// DevEco's compiler has tables of these that the SDK's declarations do not show.
const LEAVES =
  `AlphabetIndexer Blank CalendarPicker Circle Component3D ContentSlot Divider Ellipse EmbeddedComponent Image
  ImageAnimator ImageSpan Line LoadingProgress LocationButton Marquee NodeContainer Particle PasteButton Path
  PatternLock Polygon Polyline Progress Radio Rect RichEditor RichText SaveButton Search Slider Span SymbolGlyph
  SymbolSpan TextArea TextInput Video Web`.split(/\s+/);
const ONE_CHILD = 'Button FlowItem Gauge GridCol GridItem ListItem Refresh Scroll TabContent WithTheme'.split(' ');
const CHILDREN = new Map([
  ['Grid', ['GridItem']],
  ['GridRow', ['GridCol']],
  ['List', ['ListItem', 'ListItemGroup']],
  ['ListItemGroup', ['ListItem']],
  ['Shape', ['Circle', 'Column', 'Ellipse', 'Image', 'Path', 'Polygon', 'Polyline', 'Rect', 'Row', 'Shape', 'Text']],
  ['Tabs', ['TabContent']],
  ['Text', ['ContainerSpan', 'ImageSpan', 'Span', 'SymbolSpan']],
]);
const PARENTS = new Map([
  ['Blank', ['Column', 'Flex', 'Row']],
  ['GridCol', ['GridRow']],
  ['GridItem', ['Grid']],
  ['ListItem', ['List', 'ListItemGroup']],
  ['Span', ['ContainerSpan', 'RichEditor', 'Text']],
  ['TabContent', ['Tabs']],
]);

/** What may be written in `build()` and in builders, and what each component may contain. */
export function checkBuilds(source: ts.SourceFile, project: ts.SourceFile[], report: Report): void {
  const declared = [source, ...project].flatMap(({ statements }) => [...statements]);
  const structs = declared.filter(ts.isStructDeclaration);
  const builders = declared
    .filter(ts.isFunctionDeclaration)
    .filter(isUiFunction)
    .map(({ name }) => name?.getText());
  descendants(source)
    .filter(isUiFunction)
    .filter(({ name }) => name?.getText() === 'build')
    .forEach((build) => checkRoot(build, report));
  for (const statement of uiStatements(source).filter((each) => !branchesOf(each))) {
    const head = headOf(statement);
    const name = head?.expression.getText() ?? '';
    const struct = structs.find((each) => each.name?.text === name);
    if (head && struct) {
      checkArguments(head, struct, report);
    } else if (head && COMPONENTS.includes(name)) {
      checkChildren(head, report);
    } else if (!builders.includes(name) && !ownBuilders(statement).includes(name)) {
      report(statement, 'only components, builders, if and ForEach can be written here');
    }
  }
}

function ownBuilders(statement: ts.Statement): string[] {
  return (ts.findAncestor(statement, ts.isStructDeclaration)?.members ?? [])
    .filter((member) => decoratorsOf(member).some((name) => name.includes('Builder')))
    .map(({ name }) => `this.${name?.getText()}`);
}

function checkRoot(build: ts.MethodDeclaration | ts.FunctionDeclaration, report: Report): void {
  const roots = build.body?.statements ?? [];
  if (roots.length > 1) {
    report(roots[1], 'build() can have only one root');
  } else if (roots.length === 1 && decoratorsOf(build.parent).includes('Entry') && !ts.isIfStatement(roots[0])) {
    const name = headOf(roots[0])?.expression.getText() ?? '';
    if (!COMPONENTS.includes(name) || LEAVES.includes(name)) {
      report(roots[0], 'the root of an @Entry must be a container');
    }
  }
}

function checkChildren(call: UiCall, report: Report): void {
  const name = call.expression.getText();
  const block = childrenBlockOf(call);
  if (!block) {
    return;
  }
  const labelled = name === 'Button' && call.arguments.some((argument) => /^(['"]|\$r\()/.test(argument.getText()));
  if (LEAVES.includes(name) || labelled) {
    report(call, `${name}${labelled ? ' with a label' : ''} cannot have children`);
  }
  if (ONE_CHILD.includes(name) && mostChildren(block) > 1) {
    report(call, `${name} can have only one child`);
  }
  for (const child of childrenOf(block)) {
    const childName = child.expression.getText();
    const fits = CHILDREN.get(name)?.includes(childName) !== false && PARENTS.get(childName)?.includes(name) !== false;
    if (COMPONENTS.includes(childName) && !fits) {
      report(child, `${childName} cannot be a child of ${name}`);
    }
  }
}

function childrenOf(statement: ts.Statement): UiCall[] {
  return branchesOf(statement)?.flatMap(childrenOf) ?? [headOf(statement) ?? []].flat();
}

function mostChildren(statement: ts.Statement): number {
  const counts = branchesOf(statement)?.map(mostChildren);
  if (!counts) {
    return 1;
  }
  if (ts.isIfStatement(statement)) {
    return Math.max(...counts);
  }
  return ts.isBlock(statement) ? counts.reduce((sum, count) => sum + count, 0) : Infinity;
}

function checkArguments(call: UiCall, struct: ts.StructDeclaration, report: Report): void {
  const name = call.expression.getText();
  const fieldsWith = (...decorators: string[]): string[] =>
    struct.members
      .filter((member) => decoratorsOf(member).some((decorator) => decorators.includes(decorator)))
      .map((member) => member.name?.getText() ?? '');
  const given = call.arguments
    .filter(ts.isObjectLiteralExpression)
    .flatMap(({ properties }) => properties.map((property) => property.name?.getText() ?? ''));
  for (const field of given.filter((each) => !fieldsWith('Param', 'Event', 'BuilderParam').includes(each))) {
    report(call, `'${field}' of ${name} is no @Param, @Event or @BuilderParam, so it cannot be set here`);
  }
  for (const field of fieldsWith('Require').filter((each) => !given.includes(each))) {
    report(call, `${name} requires '${field}'`);
  }
  if (childrenBlockOf(call) && fieldsWith('BuilderParam').length !== 1) {
    report(call, `${name} needs exactly one @BuilderParam to take children`);
  }
}
