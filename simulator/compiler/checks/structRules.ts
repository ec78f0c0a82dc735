import { join } from 'node:path';
import ts from 'ohos-typescript';
import { cachedValue } from '../../core/cache';
import { COMPONENTS } from '../etsOptions';
import { SDK_DIR } from '../sdk';
import { descendants, parse, type Report } from './sources';
import { decoratorsOf } from './uiSyntax';

const V1 = new Set(
  `Component CustomDialog Reusable Observed Track State Prop Link ObjectLink Provide Consume Watch
   StorageLink StorageProp LocalStorageLink LocalStorageProp`.split(/\s+/),
);
const STRUCT_FIELDS = ['Local', 'Param', 'Event', 'Provider', 'Consumer', 'BuilderParam'];
const PARAM_MODIFIERS = ['Once', 'Require'];
const ONE_PER_MEMBER = [...STRUCT_FIELDS, 'Monitor', 'Computed', 'Builder', 'LocalBuilder', 'Styles'];

/** The ArkUI compiler counts these as built in too, though the public SDK declares no such components. */
const UNLISTED_COMPONENTS = `AbilityComponent Animator Calendar Camera ColorPicker ColorPickerDialog ContentSlot
  EffectComponent FormComponent FrictionMotion GeometryView Hyperlink IsolatedComponent MediaCachedImage Option
  PageTransitionEnter PageTransitionExit Particle Piece PluginComponent RemoteWindow Repeat RootScene Screen
  ScrollMotion Section Sheet SpringMotion SpringProp UIExtensionComponent WindowScene`.split(/\s+/);
const BUILT_IN = new Set([...COMPONENTS, ...UNLISTED_COMPONENTS]);

/** A struct inherits these, so that its parent can call them on it. */
const COMMON_ATTRIBUTES = cachedValue('common-attributes', [__filename], () =>
  parse(join(SDK_DIR, 'component/common.d.ts'))
    .statements.filter(ts.isClassDeclaration)
    .filter(({ name }) => name?.text === 'CommonMethod')
    .flatMap(({ members }) => members.flatMap(({ name }) => name?.getText() ?? [])),
);

/** How structs and observed classes are declared, and where each decorator may stand. */
export function checkDeclarations(source: ts.SourceFile, report: Report): void {
  source.statements
    .filter((statement) => decoratorsOf(statement).includes('Entry'))
    .slice(1)
    .forEach((entry) => report(entry, 'a file can have only one @Entry'));
  for (const node of descendants(source)) {
    if (ts.isImportSpecifier(node) && BUILT_IN.has(node.name.text)) {
      report(node, `'${node.name.text}' is the name of a built-in component, so nothing can be imported under it`);
    }
    if (ts.isStructDeclaration(node)) {
      checkStruct(node, report);
    }
    const decorators = decoratorsOf(node);
    for (const decorator of decorators) {
      const objection = objectionTo(decorator, node, decorators);
      if (objection) {
        report(node, `@${decorator} ${objection}`);
      }
    }
    if (decorators.filter((name) => ONE_PER_MEMBER.includes(name)).length > 1) {
      report(node, `@${decorators.join(' and @')} do not go together`);
    }
  }
}

function checkStruct(struct: ts.StructDeclaration, report: Report): void {
  const name = struct.name?.text ?? '';
  const members = struct.members.filter((member) => member.name);
  const builds = members.filter(ts.isMethodDeclaration).filter((method) => method.name.getText() === 'build');
  if (!decoratorsOf(struct).includes('ComponentV2')) {
    report(struct, `struct ${name} needs @ComponentV2`);
  }
  if (BUILT_IN.has(name) || COMMON_ATTRIBUTES.includes(name)) {
    report(struct, `struct ${name} has the name of a built-in component or attribute`);
  }
  if (struct.heritageClauses?.some((clause) => clause.pos < clause.end)) {
    report(struct, `struct ${name} cannot extend or implement anything`);
  }
  if (builds.length !== 1 || builds[0].parameters.length > 0) {
    report(struct, `struct ${name} needs exactly one build(), without parameters`);
  }
  for (const member of members) {
    if (COMMON_ATTRIBUTES.includes(member.name?.getText() ?? '')) {
      report(member, `'${member.name?.getText()}' is an attribute of every component, so no member can have that name`);
    }
    if (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Protected) {
      report(member, 'a member of a struct cannot be protected');
    }
  }
}

function objectionTo(decorator: string, node: ts.Node, all: string[]): string | undefined {
  if (V1.has(decorator)) {
    return 'belongs to state management V1, which does not mix with V2';
  }
  if (STRUCT_FIELDS.includes(decorator)) {
    return objectionToField(decorator, node, all);
  }
  if (PARAM_MODIFIERS.includes(decorator)) {
    return all.includes('Param') ? undefined : 'needs @Param';
  }
  const observed = ts.isClassDeclaration(node.parent) && decoratorsOf(node.parent).includes('ObservedV2');
  const reactive = observed || ts.isStructDeclaration(node.parent);
  switch (decorator) {
    case 'Entry':
    case 'ComponentV2':
      return ts.isStructDeclaration(node) ? undefined : 'is for a struct';
    case 'ObservedV2':
      return ts.isClassDeclaration(node) ? undefined : 'is for a class';
    case 'Trace':
      return observed && ts.isPropertyDeclaration(node) ? undefined : 'is for a field of an @ObservedV2 class';
    case 'Computed':
      return reactive && ts.isGetAccessor(node) ? undefined : 'is for a getter of a struct or an @ObservedV2 class';
    case 'Monitor':
      return reactive && ts.isMethodDeclaration(node)
        ? undefined
        : 'is for a method of a struct or an @ObservedV2 class';
    case 'Builder':
      return ts.isFunctionDeclaration(node) || ts.isStructDeclaration(node.parent)
        ? undefined
        : 'is for a function, or a method of a struct';
    default:
      return "has rules of its own in DevEco's compiler, which are not checked here";
  }
}

function objectionToField(decorator: string, node: ts.Node, all: string[]): string | undefined {
  if (!ts.isPropertyDeclaration(node) || !ts.isStructDeclaration(node.parent)) {
    return 'is for a field of a struct';
  }
  if (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static) {
    return 'cannot be static';
  }
  if (decorator === 'BuilderParam' && node.initializer && ts.isArrowFunction(node.initializer)) {
    return 'needs a builder as its default';
  }
  if (!node.type) {
    return 'needs a type';
  }
  if (decorator === 'Param' && !node.initializer && !all.includes('Require')) {
    return 'needs a default or @Require';
  }
  return undefined;
}
