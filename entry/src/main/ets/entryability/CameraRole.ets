import { common, Want } from '@kit.AbilityKit';
import { window } from '@kit.ArkUI';
import { attempt, attemptAsync } from '../platform/Log';
import { APP_KEY } from '../viewmodel/CameraApp';
import { Role } from './Role';
import { Wiring } from './Wiring';

/** The ordinary instance of the app. */
export class CameraRole implements Role {
  private readonly wiring: Wiring;

  constructor(context: common.UIAbilityContext) {
    this.wiring = new Wiring(context);
    this.wiring.start();
  }

  showIn(stage: window.WindowStage): void {
    const app = this.wiring.app;
    attempt('finding the window', () => app.device.screen.attach(stage.getMainWindowSync()));
    const storage = new LocalStorage();
    storage.setOrCreate(APP_KEY, app);
    // Not awaited: `onForeground` follows at once, and the camera opens while the page loads.
    attemptAsync('loading the page', async (): Promise<void> => {
      await stage.loadContent('pages/Index', storage);
      // The system's prompt needs a loaded window to stand on.
      await app.askForCamera();
    });
  }

  receive(want: Want): void {
    this.wiring.app.protection.receive(want);
  }

  setForeground(foreground: boolean): void {
    this.wiring.app.setForeground(foreground);
  }

  leaveWindow(): void {
    this.wiring.app.device.screen.detach();
  }

  stop(): Promise<void> {
    return this.wiring.stop();
  }
}
