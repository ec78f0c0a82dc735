import { common, Want } from '@kit.AbilityKit';
import { window } from '@kit.ArkUI';
import { AppWindow } from '../platform/AppWindow';
import { attempt, attemptAsync } from '../platform/Log';
import { Serial } from '../platform/Serial';
import { Dlp } from '../protection/Dlp';
import { isPdf, LinkedFile, linkedFileIn, saveAs, webUrlOf } from '../protection/LinkedFile';
import { Outcome, Report } from '../protection/Outcome';
import { Rights } from '../protection/Rights';
import { nameOf } from '../protection/UserFile';
import { parsePreferences } from '../protection/ViewerPreferences';

/** The key under which the page finds the viewer in its LocalStorage. */
export const VIEWER_KEY = 'viewer';

/** Why the file is not on screen. */
export type ViewerProblem = 'noRights' | 'denied' | 'notPrivate' | 'otherType' | 'failed';

export type ViewerAction = 'saveAs' | 'print' | 'export' | 'permissions' | 'keepReady';

@ObservedV2
export class ViewerState {
  @Trace title: string = '';
  @Trace rights: Rights = new Rights();
  @Trace isPrivate: boolean = false;
  /** What the web engine shows. With neither this nor a problem, the file is still opening. */
  @Trace url: string | undefined = undefined;
  @Trace problem: ViewerProblem | undefined = undefined;
  @Trace explainingExport: boolean = false;
  @Trace file: LinkedFile | undefined = undefined;
}

/** All that the app is in a DLP sandbox. Nothing is allowed until the system has said that it is. */
export class SandboxViewer {
  readonly screen: AppWindow = new AppWindow();
  readonly report: Report = new Report();
  readonly state: ViewerState = new ViewerState();
  private readonly context: common.UIAbilityContext;
  private readonly dlp: Dlp | undefined;
  private readonly openings: Serial = new Serial();
  private window: window.Window | undefined = undefined;

  constructor(context: common.UIAbilityContext, dlp: Dlp | undefined) {
    this.context = context;
    this.dlp = dlp;
  }

  get actions(): ViewerAction[] {
    const file = this.state.file;
    if (file === undefined || !this.state.rights.view) {
      return [];
    }
    const allowed: Record<ViewerAction, boolean> = {
      'saveAs': this.state.rights.saveAs,
      'print': this.state.rights.print && isPdf(file) && canIUse('SystemCapability.Print.PrintFramework'),
      'export': this.state.rights.exportPlain,
      'permissions': this.state.rights.changePermissions,
      'keepReady': true,
    };
    return (Object.keys(allowed) as ViewerAction[]).filter((action) => allowed[action]);
  }

  attach(main: window.Window): void {
    this.window = main;
    this.screen.attach(main);
  }

  /** Read-only files share a sandbox, so more can follow the first. */
  receive(want: Want): void {
    const file = linkedFileIn(want);
    this.openings.run(async (): Promise<void> => {
      if (file !== undefined || this.state.file === undefined) {
        await this.open(file);
      }
    });
  }

  retry(): void {
    this.openings.run(() => this.open(this.state.file));
  }

  engineFailed(): void {
    this.state.url = undefined;
    this.state.problem = 'failed';
  }

  perform(action: ViewerAction): void {
    const file = this.state.file;
    const dlp = this.dlp;
    if (file === undefined || dlp === undefined || !this.actions.includes(action)) {
      return;
    }
    // Whatever a sandbox saves is protected. Only the manager can write a plain copy, so the user is shown the way.
    this.state.explainingExport = action === 'export' && !this.state.explainingExport;
    if (this.state.explainingExport) {
      this.report.dismiss();
    } else {
      const failure: Outcome =
        action === 'saveAs' ? 'saveFailed' : action === 'print' ? 'printFailed' : 'serviceFailed';
      this.report.run(failure, () => this.carryOut(action, file, dlp));
    }
  }

  /** Ending the ability lets the system take the plain text away. */
  close(): void {
    attemptAsync('closing the viewer', () => this.context.terminateSelf());
  }

  private async carryOut(action: ViewerAction, file: LinkedFile, dlp: Dlp): Promise<void> {
    if (action === 'saveAs') {
      if (await saveAs(this.context, file)) {
        this.report.tell('copySaved');
      }
    } else if (action === 'print') {
      return import('../protection/Printing').then((printing) => printing.printPdf(this.context, file.linkUri));
    } else if (action === 'keepReady') {
      await dlp.keepReady(file.dlpUri);
      this.report.tell('keptReady');
    } else {
      await dlp.showManager(this.context, file.dlpUri, nameOf(file.dlpUri), file.linkName);
    }
  }

  private async open(file: LinkedFile | undefined): Promise<void> {
    const dlp = this.dlp;
    const name = nameOf(file?.dlpUri ?? '');
    this.state.file = file;
    this.state.title = attempt('naming the file', () => dlp?.originalName(name)) ?? name;
    this.state.url = undefined;
    this.state.problem = undefined;
    this.state.rights = new Rights();
    this.state.explainingExport = false;
    this.report.dismiss();

    const rights = dlp === undefined ? undefined : await attemptAsync('reading the permissions', () => dlp.rights());
    const config =
      dlp === undefined ? undefined : await attemptAsync('reading the preferences', () => dlp.readConfig());
    const preferences = parsePreferences(config ?? '');
    // Preferences that cannot be read may have asked for it.
    const mustHide = rights?.capture !== true || config === undefined || preferences.alwaysPrivate;
    await this.setPrivate(mustHide);
    this.screen.keepAwake(preferences.keepAwake);

    this.state.rights = rights ?? this.state.rights;
    if (rights === undefined || !rights.view) {
      this.state.problem = rights === undefined ? 'noRights' : 'denied';
    } else if (mustHide && !this.state.isPrivate) {
      this.state.problem = 'notPrivate';
    } else {
      this.load(file);
    }
  }

  private load(file: LinkedFile | undefined): void {
    const url = file === undefined ? undefined : attempt('finding the file', () => webUrlOf(file) ?? '');
    this.state.url = url || undefined;
    this.state.problem = url === undefined ? 'failed' : url === '' ? 'otherType' : undefined;
  }

  private async setPrivate(isPrivate: boolean): Promise<void> {
    await attemptAsync('hiding the window', async (): Promise<void> => {
      await (this.window as window.Window).setWindowPrivacyMode(isPrivate);
      this.state.isPrivate = isPrivate;
    });
  }
}
