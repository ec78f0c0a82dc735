import { UIAbility, Want } from '@kit.AbilityKit';
import { window } from '@kit.ArkUI';
import { isSandbox, loadDlp } from '../protection/Availability';
import { Role } from './Role';

/** The system starts this same ability in a DLP sandbox. Nothing else is even loaded until it is known which. */
export default class EntryAbility extends UIAbility {
  private firstWant: Want = {};
  private role: Role | undefined = undefined;
  private choice: Promise<void> = Promise.resolve();
  /** The life cycle does not wait for the choice, so its steps are kept in order until then. */
  private readonly waiting: ((role: Role) => void)[] = [];

  onCreate(want: Want): void {
    this.firstWant = want;
    this.choice = this.chooseRole(want).then((role) => {
      this.role = role;
      this.waiting.splice(0).forEach((step) => step(role));
    });
  }

  onWindowStageCreate(stage: window.WindowStage): void {
    this.tell((role) => role.showIn(stage));
    this.onNewWant(this.firstWant);
  }

  onNewWant(want: Want): void {
    this.tell((role) => role.receive(want));
  }

  onForeground(): void {
    this.tell((role) => role.setForeground(true));
  }

  onBackground(): void {
    this.tell((role) => role.setForeground(false));
  }

  onWindowStageDestroy(): void {
    // Steps that still wait were meant for this window.
    this.waiting.splice(0);
    this.role?.leaveWindow();
  }

  async onDestroy(): Promise<void> {
    await this.choice;
    await this.role?.stop();
  }

  private async chooseRole(want: Want): Promise<Role> {
    const dlp = await loadDlp();
    if (await isSandbox(dlp, want)) {
      return import('./ViewerRole').then((viewer): Role => new viewer.ViewerRole(this.context, dlp));
    }
    return import('./CameraRole').then((camera): Role => new camera.CameraRole(this.context));
  }

  private tell(step: (role: Role) => void): void {
    if (this.role === undefined) {
      this.waiting.push(step);
    } else {
      step(this.role);
    }
  }
}
