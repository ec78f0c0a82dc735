import { Spring } from '../arkui/Motion';
import { sdkEnums } from '../compiler/sdk';
import type { KitFactory, Machine } from '../core/Machine';
import { strict } from '../core/strict';
import { dlpKit } from '../kits/dlp/dlpKit';
import { printModule } from '../kits/Printer';
import { moduleStandIn } from '../kits/standIn';
import { arkWeb } from '../kits/web/arkWeb';
import { UIAbility } from './AppAbility';
import { Display } from './Display';
import { Listeners } from './Listeners';
import { WINDOW_ENUMS } from './MainWindow';
import { testKit } from './testKit';

const DEFAULT_DISPLAY_ID = 0;

function displayModule(machine: Machine): object {
  const display = machine.service(Display);
  const listeners = new Listeners<{ change: number }>(machine, 'display', ['change']);
  let announced = display.state.peek();
  const unsubscribe = display.state.subscribe((state) => {
    if (state !== announced) {
      announced = state;
      listeners.emit('change', DEFAULT_DISPLAY_ID);
    }
  });
  machine.onPowerOff(unsubscribe);
  machine.ledger.include(() => Array<string>(listeners.count).fill('display listener'));
  return strict(machine.ledger, 'display', {
    on: listeners.on,
    off: listeners.off,
    getDefaultDisplaySync() {
      const { width, height, dpi, rotation, refreshRate } = display.state.peek();
      return strict(machine.ledger, 'display.Display', {
        id: DEFAULT_DISPLAY_ID,
        width,
        height,
        refreshRate,
        rotation: rotation / 90,
        densityDPI: dpi,
        densityPixels: display.density,
      });
    },
  });
}

/** The kits that belong to the ability, its window and its UI, by the name that the app imports. */
export const RUNTIME_KITS: Record<string, KitFactory> = {
  '@kit.AbilityKit': (machine) => ({
    UIAbility,
    wantConstant: moduleStandIn(machine, '@ohos.app.ability.wantConstant', {}),
  }),
  '@kit.ArkUI': (machine) => ({
    window: strict(machine.ledger, 'window', WINDOW_ENUMS),
    display: displayModule(machine),
    curves: strict(machine.ledger, 'curves', {
      interpolatingSpring: (...args: ConstructorParameters<typeof Spring>) => new Spring(...args),
    }),
  }),
  '@kit.ArkWeb': arkWeb,
  '@kit.BasicServicesKit': (machine) => ({ print: printModule(machine) }),
  '@kit.DataProtectionKit': dlpKit,
  '@kit.InputKit': () => ({ KeyCode: sdkEnums('api/@ohos.multimodalInput.keyCode.d.ts').KeyCode }),
  '@kit.TestKit': testKit,
};
