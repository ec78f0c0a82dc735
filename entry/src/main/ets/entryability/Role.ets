import { Want } from '@kit.AbilityKit';
import { window } from '@kit.ArkUI';

/** What this instance of the app is: the camera, or the viewer in a DLP sandbox. */
export interface Role {
  showIn(stage: window.WindowStage): void;
  receive(want: Want): void;
  setForeground(foreground: boolean): void;
  leaveWindow(): void;
  stop(): Promise<void>;
}
