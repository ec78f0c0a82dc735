import { common, Want } from '@kit.AbilityKit';
import { window } from '@kit.ArkUI';
import { attempt, attemptAsync } from '../platform/Log';
import { Dlp } from '../protection/Dlp';
import { SandboxViewer, VIEWER_KEY } from '../viewmodel/SandboxViewer';
import { Role } from './Role';

/** The instance in a DLP sandbox. It has no camera, network, pairing or library, and stores nothing. */
export class ViewerRole implements Role {
  private readonly viewer: SandboxViewer;

  constructor(context: common.UIAbilityContext, dlp: Dlp | undefined) {
    this.viewer = new SandboxViewer(context, dlp);
  }

  showIn(stage: window.WindowStage): void {
    attempt('finding the window', () => this.viewer.attach(stage.getMainWindowSync()));
    const storage = new LocalStorage();
    storage.setOrCreate(VIEWER_KEY, this.viewer);
    attemptAsync('loading the page', () => stage.loadContent('pages/SandboxPage', storage));
  }

  receive(want: Want): void {
    this.viewer.receive(want);
  }

  /** A private window is hidden from the list of recent apps too, so the background needs nothing more. */
  setForeground(): void {}

  leaveWindow(): void {
    this.viewer.screen.detach();
  }

  stop(): Promise<void> {
    return Promise.resolve();
  }
}
