import { display, window } from '@kit.ArkUI';
import { Extent } from './Geometry';
import { attempt, attemptAsync } from './Log';

/** From this shorter side, in vp, the window turns with the device. Below it, only the icons do. */
const TABLET_SIDE = 600;

export interface Insets {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/** The app's window: its size and safe area in vp, and how the display is turned. */
@ObservedV2
export class AppWindow {
  @Trace extent: Extent = { width: 0, height: 0 };
  @Trace insets: Insets = { top: 0, bottom: 0, left: 0, right: 0 };
  /** Degrees. */
  @Trace rotation: number = 0;
  /** The panel is wider than tall when it is not turned, as on a board wired to a monitor. */
  @Trace landscapePanel: boolean = false;
  onRotate: () => void = (): void => {};
  private window: window.Window | undefined = undefined;
  private turnsWithDevice: boolean | undefined = undefined;
  private readonly onChange: () => void = () => {
    attempt('measuring the window', () => this.measure());
  };

  attach(main: window.Window): void {
    this.window = main;
    attempt('following the window', () => {
      main.on('windowSizeChange', this.onChange);
      main.on('avoidAreaChange', this.onChange);
      display.on('change', this.onChange);
    });
    this.onChange();
    attemptAsync('going edge to edge', async (): Promise<void> => {
      await main.setWindowLayoutFullScreen(true);
      await main.setWindowSystemBarProperties({
        statusBarColor: '#00000000',
        statusBarContentColor: '#FFFFFF',
        navigationBarColor: '#00000000',
        navigationBarContentColor: '#FFFFFF',
      });
    });
  }

  detach(): void {
    attempt('leaving the window', () => {
      display.off('change', this.onChange);
      this.window?.off('windowSizeChange', this.onChange);
      this.window?.off('avoidAreaChange', this.onChange);
    });
    this.window = undefined;
  }

  keepAwake(awake: boolean): void {
    attemptAsync('keeping the screen on', async (): Promise<void> => await this.window?.setWindowKeepScreenOn(awake));
  }

  private measure(): void {
    const main = this.window;
    if (main === undefined) {
      return;
    }
    const panel = display.getDefaultDisplaySync();
    const density = panel.densityPixels;
    const frame = main.getWindowProperties().windowRect;
    const areas = [
      window.AvoidAreaType.TYPE_SYSTEM,
      window.AvoidAreaType.TYPE_CUTOUT,
      window.AvoidAreaType.TYPE_NAVIGATION_INDICATOR,
    ].map((type) => main.getWindowAvoidArea(type));
    const widest = (side: (avoided: window.AvoidArea) => number): number => Math.max(...areas.map(side)) / density;
    this.extent = { width: frame.width / density, height: frame.height / density };
    this.insets = {
      top: widest((avoided) => avoided.topRect.height),
      bottom: widest((avoided) => avoided.bottomRect.height),
      left: widest((avoided) => avoided.leftRect.width),
      right: widest((avoided) => avoided.rightRect.width),
    };
    this.landscapePanel = panel.width > panel.height === (panel.rotation % 2 === 0);
    this.allowTurning(main, Math.min(panel.width, panel.height) / density >= TABLET_SIDE || this.landscapePanel);
    if (this.rotation !== panel.rotation * 90) {
      this.rotation = panel.rotation * 90;
      this.onRotate();
    }
  }

  private allowTurning(main: window.Window, allowed: boolean): void {
    if (allowed !== this.turnsWithDevice) {
      this.turnsWithDevice = allowed;
      const orientation = allowed ? window.Orientation.AUTO_ROTATION_RESTRICTED : window.Orientation.PORTRAIT;
      attemptAsync('setting the orientation', () => main.setPreferredOrientation(orientation));
    }
  }
}
