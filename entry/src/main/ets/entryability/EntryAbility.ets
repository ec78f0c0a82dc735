import { UIAbility } from '@kit.AbilityKit';
import { window } from '@kit.ArkUI';
import { attempt, attemptAsync } from '../platform/Log';
import { APP_KEY } from '../viewmodel/CameraApp';
import { Wiring } from './Wiring';

export default class EntryAbility extends UIAbility {
  private wiring: Wiring | undefined = undefined;

  onCreate(): void {
    this.wiring = new Wiring(this.context);
    this.wiring.start();
  }

  onWindowStageCreate(stage: window.WindowStage): void {
    const app = (this.wiring as Wiring).app;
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

  onForeground(): void {
    this.wiring?.app.setForeground(true);
  }

  onBackground(): void {
    this.wiring?.app.setForeground(false);
  }

  onWindowStageDestroy(): void {
    this.wiring?.app.device.screen.detach();
  }

  async onDestroy(): Promise<void> {
    await this.wiring?.stop();
  }
}
