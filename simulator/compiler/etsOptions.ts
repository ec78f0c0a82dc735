import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { EtsOptions } from 'ohos-typescript';
import { cachedValue } from '../core/cache';
import { SDK_DIR } from './sdk';

const COMPONENT_DIR = join(SDK_DIR, 'component');

/** The built-in components. The SDK declares a `ButtonInstance` for each `Button`. */
export const COMPONENTS = cachedValue('components', [__filename], () =>
  readdirSync(COMPONENT_DIR).flatMap((file) => {
    const text = readFileSync(join(COMPONENT_DIR, file), 'utf8');
    return [...text.matchAll(/^declare const (\w+)Instance\b/gm)].map((match) => match[1]);
  }),
).filter((name) => name !== 'Common');

/** The `ets` compiler option: without it, the platform's parser does not know where UI syntax may stand. */
export const ETS_OPTIONS: EtsOptions = {
  components: COMPONENTS,
  render: { method: ['build', 'pageTransition'], decorator: ['Builder', 'LocalBuilder'] },
  extend: {
    decorator: ['Extend', 'AnimatableExtend'],
    components: COMPONENTS.map((name) => ({ name, type: `${name}Attribute`, instance: `${name}Instance` })),
  },
  styles: {
    decorator: 'Styles',
    component: { name: 'Common', type: 'T', instance: 'CommonInstance' },
    property: 'stateStyles',
  },
  concurrent: { decorator: 'Concurrent' },
  customComponent: 'CustomComponent',
  syntaxComponents: {
    paramsUICallback: ['ForEach', 'LazyForEach'],
    attrUICallback: [{ name: 'Repeat', attributes: ['each', 'template'] }],
  },
  libs: [],
  propertyDecorators: [],
  emitDecorators: [],
};
