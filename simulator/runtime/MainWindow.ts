import { effect, signal } from '@preact/signals-core';
import type window from '@ohos.window';
import { Stage } from '../arkui/Stage';
import { sdkEnums } from '../compiler/sdk';
import type { Machine } from '../core/Machine';
import { strict } from '../core/strict';
import type { QuarterTurn } from '../core/World';
import { Permissions } from '../kits/ability/Permissions';
import { businessError, PERMISSION_DENIED } from '../kits/businessError';
import { Display } from './Display';
import { Listeners } from './Listeners';

export const WINDOW_ENUMS = sdkEnums('api/@ohos.window.d.ts');
const { AvoidAreaType, Orientation } = WINDOW_ENUMS as unknown as typeof window;

const NO_RECT = { left: 0, top: 0, width: 0, height: 0 };

interface Events {
  windowSizeChange: window.Size;
  avoidAreaChange: window.AvoidAreaOptions;
}

/** The app's one window, which fills the display. */
export class MainWindow {
  readonly edgeToEdge = signal(false);
  keepScreenOn = false;
  /** Screenshots, recordings and the list of recent apps do not show a private window. */
  isPrivate = false;
  systemBars: window.SystemBarProperties = {};
  private readonly orientation = signal(Orientation.UNSPECIFIED);
  private readonly listeners: Listeners<Events>;
  private readonly display: Display;
  /** The `window.Window` that the app gets. */
  readonly standIn: object;

  constructor(private readonly machine: Machine) {
    this.display = machine.service(Display);
    this.listeners = new Listeners(machine, 'Window', ['windowSizeChange', 'avoidAreaChange']);
    this.standIn = this.createStandIn();
    machine.onPowerOff(effect(() => void (machine.world.displayRotation.value = this.wantedRotation())));
    machine.onPowerOff(effect(() => this.fitPage()));
    machine.onPowerOff(this.display.state.subscribe(() => this.announceSize()));
  }

  private wantedRotation(): QuarterTurn {
    const { width, height } = this.machine.device.screen;
    switch (this.orientation.value) {
      case Orientation.UNSPECIFIED:
        return 0;
      case Orientation.PORTRAIT:
        return width > height ? 90 : 0;
      default:
        return ((((Math.round(this.machine.world.held.value / 90) % 4) + 4) % 4) * 90) as QuarterTurn;
    }
  }

  private fitPage(): void {
    const { width, height, insets } = this.display.state.value;
    const { top, bottom } = this.edgeToEdge.value ? { top: 0, bottom: 0 } : insets;
    const { density } = this.display;
    const viewport = { x: 0, y: top / density, width: width / density, height: (height - top - bottom) / density };
    this.machine.service(Stage).resize(viewport);
  }

  private announceSize(): void {
    const { width, height } = this.display.state.peek();
    this.listeners.emit('windowSizeChange', { width, height });
    const type = AvoidAreaType.TYPE_SYSTEM;
    this.listeners.emit('avoidAreaChange', { type, area: this.avoidArea(type) });
  }

  private avoidArea(type: window.AvoidAreaType): window.AvoidArea {
    const { width, height, insets } = this.display.state.peek();
    const none = { visible: false, topRect: NO_RECT, bottomRect: NO_RECT, leftRect: NO_RECT, rightRect: NO_RECT };
    if (type !== AvoidAreaType.TYPE_SYSTEM) {
      return none;
    }
    const topRect = { left: 0, top: 0, width, height: insets.top };
    const bottomRect = { left: 0, top: height - insets.bottom, width, height: insets.bottom };
    return { ...none, visible: true, topRect, bottomRect };
  }

  private createStandIn(): object {
    const { ledger, calls } = this.machine;
    const setter =
      <T>(name: string, set: (value: T) => unknown) =>
      async (value: T): Promise<void> => {
        await calls.enterAsync(`window.Window.${name}`, businessError, value);
        set(value);
      };
    const modelled = ['UNSPECIFIED', 'PORTRAIT', 'AUTO_ROTATION', 'AUTO_ROTATION_RESTRICTED'] as const;
    return strict(ledger, 'window.Window', {
      on: this.listeners.on,
      off: this.listeners.off,
      getUIContext: () => this.machine.service(Stage).uiContext,
      getWindowAvoidArea: (type: window.AvoidAreaType) => this.avoidArea(type),
      getWindowProperties: () => {
        const { width, height } = this.display.state.peek();
        return strict(ledger, 'window.WindowProperties', {
          windowRect: { left: 0, top: 0, width, height },
          isLayoutFullScreen: this.edgeToEdge.peek(),
          isKeepScreenOn: this.keepScreenOn,
          isPrivacyMode: this.isPrivate,
        });
      },
      setWindowLayoutFullScreen: setter('setWindowLayoutFullScreen', (on: boolean) => (this.edgeToEdge.value = on)),
      setWindowKeepScreenOn: setter('setWindowKeepScreenOn', (on: boolean) => (this.keepScreenOn = on)),
      setWindowPrivacyMode: setter('setWindowPrivacyMode', (on: boolean) => {
        if (!this.machine.service(Permissions).isGranted('ohos.permission.PRIVACY_WINDOW')) {
          throw businessError(PERMISSION_DENIED);
        }
        this.isPrivate = on;
      }),
      setWindowSystemBarProperties: setter('setWindowSystemBarProperties', (bars: window.SystemBarProperties) =>
        Object.assign(this.systemBars, bars),
      ),
      setPreferredOrientation: setter('setPreferredOrientation', (orientation: window.Orientation) => {
        if (!modelled.some((name) => Orientation[name] === orientation)) {
          throw ledger.violation(`The simulator does not implement window.Orientation ${orientation}`);
        }
        this.orientation.value = orientation;
      }),
    });
  }
}
