import { sdkEnums } from '../compiler/sdk';
import { strict } from '../core/strict';
import { XComponentController } from './components/XComponent';
import { GESTURE_GLOBALS } from './input/gestures';
import type { Stage } from './Stage';
import { createDecorators } from './state/decorators';
import { View } from './state/View';

const FILES_WITH_ENUMS = [
  'enums',
  'common',
  'gesture',
  'button',
  'image',
  'scroll',
  'slider',
  'text_input',
  'toggle',
  'web',
];

/**
 * The declarations number the members of UI enums in ways that a device does not (`Color.White` is not 0),
 * so an app cannot rely on their values. Here each member stands for its own name.
 */
function uiEnums(): Record<string, object> {
  const enums = FILES_WITH_ENUMS.flatMap((file) => Object.entries(sdkEnums(`component/${file}.d.ts`)));
  const byName = (members: object): object => Object.fromEntries(Object.keys(members).map((name) => [name, name]));
  return Object.fromEntries(enums.map(([name, members]) => [name, byName(members)]));
}

/** The names that ArkUI gives every module, and `__ui`, which compiled structs call. */
export function arkUiGlobals(stage: Stage): Record<string, unknown> {
  const { builder, machine, scheduler } = stage;
  return {
    ...uiEnums(),
    ...GESTURE_GLOBALS,
    XComponentController,
    $r: (name: string, ...args: unknown[]) => stage.resources.reference(name, args),
    vp2px: (vp: number) => vp * stage.density,
    px2vp: (px: number) => px / stage.density,
    __ui: {
      View,
      decorators: strict(machine.ledger, 'the decorator ArkUI', createDecorators(scheduler)),
      element: builder.element.bind(builder),
      custom: builder.custom.bind(builder),
      conditional: builder.conditional.bind(builder),
      forEach: builder.forEach.bind(builder),
      lazyForEach: builder.lazyForEach.bind(builder),
      byReference: builder.byReference.bind(builder),
    },
  };
}
