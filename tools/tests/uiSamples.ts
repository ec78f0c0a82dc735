const struct = (members, ui = 'Row()') => `@ComponentV2 struct A { ${members}\n build() { ${ui} } }`;
const ui = (body) => struct('', body);
const withChild = (members, body) => `@ComponentV2 struct B { ${members}\n build() { Row() } }\n${ui(body)}`;

export const SOUND_UI = `
@ObservedV2 class Model { @Trace count: number = 0; @Computed get twice(): number { return this.count * 2; } }
@Builder function nothing() {}
@ComponentV2 struct Card {
  @Require @Param title: string;
  @Event onPress: () => void = () => {};
  @BuilderParam content: () => void = nothing;
  build() { Column() { this.content() } }
}
@Entry @ComponentV2 struct A {
  @Local items: number[] = [];
  @Monitor('items') changed(): void {}
  @Builder line(item: number) { Text(\`\${item}\`) }
  build() {
    Column() {
      Card({ title: 'a', onPress: () => { let a = 1; a++; } }) { Text($r('app.string.hello')) }
      Card({ title: 'b' }).width(1)
      Button() { if (this.items.length > 0) { Text('a') } else { Text('b') } }
      List() { ForEach(this.items, (item: number) => { ListItem() { this.line(item) } }) }
      nothing()
    }.onClick(() => { const first = this.items[0]; console.info(\`\${first}\`); })
  }
}`;

export const BROKEN_UI = [
  ['several roots', ui('Row()\nRow()'), /only one root/],
  ['an @Entry without a container', `@Entry ${ui(`Image('a')`)}`, /must be a container/],
  ['a declaration in build()', ui('Row() { const a = 1; }'), /only components/],
  ['a plain call in build()', ui(`Row() { console.info('a') }`), /only components/],
  ['a method that is no builder in build()', struct('f() {}', 'Row() { this.f() }'), /only components/],
  ['a switch in a builder', struct('@Builder f() { switch (1) {} }'), /only components/],
  ['a return in a ForEach', ui('Row() { ForEach([1], () => { return; }) }'), /only components/],
  ['V1 decorators', struct('@State a: number = 1;'), /@State belongs to state management V1/],
  ['@Param without a default', struct('@Param a: number;'), /needs a default or @Require/],
  ['@Once without @Param', struct('@Once a: number = 1;'), /@Once needs @Param/],
  ['state without a type', struct('@Local a = 1;'), /needs a type/],
  ['two kinds of state on a field', struct('@Local @Param a: number = 1;'), /do not go together/],
  ['a field named like an attribute', struct('@Param size: number = 1;'), /'size' is an attribute/],
  ['a method named like an attribute', struct('scale(): void {}'), /'scale' is an attribute/],
  ['a protected member', struct('protected a: number = 1;'), /cannot be protected/],
  ['@Computed on a method', struct('@Computed f(): number { return 1; }'), /is for a getter/],
  ['@Monitor in a plain class', `class C { @Monitor('a') f(): void {} }`, /is for a method/],
  ['@Trace in a plain class', 'class C { @Trace a: number = 1; }', /@ObservedV2 class/],
  ['@Local in a class', 'class C { @Local a: number = 1; }', /field of a struct/],
  ['a struct without a decorator', 'struct A { build() { Row() } }', /needs @ComponentV2/],
  ['a struct without build()', '@ComponentV2 struct A {}', /exactly one build/],
  ['a struct that extends', 'class C {}\n@ComponentV2 struct A extends C { build() { Row() } }', /cannot extend/],
  ['a struct named like a component', '@ComponentV2 struct Grid { build() { Row() } }', /name of a built-in/],
  ['a struct named like a hidden component', '@ComponentV2 struct Sheet { build() { Row() } }', /name of a built-in/],
  ['children of a leaf', ui(`Image('a') { Row() }`), /Image cannot have children/],
  ['children of a labelled button', ui(`Button('a') { Row() }`), /with a label cannot/],
  ['two children of a Scroll', ui('Scroll() { Row()\nRow() }'), /only one child/],
  ['a Row in a List', ui('List() { Row() }'), /Row cannot be a child of List/],
  ['a Blank in a Stack', ui('Stack() { Blank() }'), /Blank cannot be a child of Stack/],
  ['setting @Local from outside', withChild('@Local a: number = 1;', 'B({ a: 2 })'), /cannot be set here/],
  ['a missing required @Param', withChild('@Require @Param a: number;', 'B()'), /B requires 'a'/],
  ['children without a @BuilderParam', withChild('', 'B() { Row() }'), /exactly one @BuilderParam/],
  [
    'attributes after children',
    withChild('@BuilderParam a: () => void;', 'Row() { B() { Row() }.width(1) }'),
    /only components/,
  ],
  ['an import named like a component', `import { Menu } from './B';`, /nothing can be imported under it/],
  ['an import named like a hidden component', `import { Screen } from './B';`, /nothing can be imported under it/],
  ['two entries', `@Entry ${ui('Row()')}\n@Entry @ComponentV2 struct B { build() { Row() } }`, /only one @Entry/],
  ['static state', struct('@Local static a: number = 1;'), /cannot be static/],
  ['a builder in a class', 'class C { @Builder f() {} }', /method of a struct/],
  ['a plain function as a builder', struct('@BuilderParam a: () => void = () => {};'), /needs a builder/],
  ['a decorator whose rules it does not know', '@Concurrent function f() {}', /not checked here/],
  ['an unknown resource', ui(`Text($r('app.string.gone'))`), /A.ets:2:\d+ unknown resource 'app.string.gone'/],
];
