import { common, Want } from '@kit.AbilityKit';
import { attempt, logFailure } from '../platform/Log';
import { Serial } from '../platform/Serial';
import { Store } from '../platform/Store';
import { Availability, availabilityOf, loadDlp } from '../protection/Availability';
import { Dlp } from '../protection/Dlp';
import { fileToView, isOwnRequest, openInSandbox } from '../protection/Opening';
import { Outcome, Refusal, Report } from '../protection/Outcome';
import { PlainCopy } from '../protection/PlainCopy';
import { Shelf, ShelvedFile } from '../protection/Shelf';
import { fillPlace, pickFile, pickPlace } from '../protection/UserFile';
import { formatPreferences, parsePreferences, ViewerPreferences } from '../protection/ViewerPreferences';
import { Visits } from '../protection/Visits';
import { PlainScan, Protecting } from './Protecting';

/** Protected files as the ordinary instance of the app sees them, which is from the outside only. */
@ObservedV2
export class Protection {
  readonly report: Report = new Report();
  readonly shelf: Shelf;
  readonly visits: Visits;
  readonly plainCopy: PlainCopy;
  readonly protecting: Protecting;
  @Trace availability: Availability = 'checking';
  @Trace keptReady: string[] = [];
  @Trace preferences: ViewerPreferences = parsePreferences('');
  private readonly context: common.UIAbilityContext;
  private readonly showScreen: () => void;
  private readonly readings: Serial = new Serial();
  private dlp: Dlp | undefined = undefined;
  private stopWatching: (() => void) | undefined = undefined;

  constructor(context: common.UIAbilityContext, store: Store, showScreen: () => void) {
    this.context = context;
    this.showScreen = showScreen;
    this.shelf = new Shelf(context.filesDir);
    this.visits = new Visits(store);
    this.plainCopy = new PlainCopy(context, store);
    this.protecting = new Protecting(context, this.plainCopy, this.shelf, this.report);
  }

  async start(): Promise<void> {
    await this.plainCopy.remove();
    if (this.plainCopy.leftBehind !== undefined) {
      await this.show();
    }
  }

  async stop(): Promise<void> {
    await this.plainCopy.remove();
    await this.readings.run(async (): Promise<void> => {
      attempt('leaving the DLP service', () => this.stopWatching?.());
    });
  }

  /** The service is left alone until the screen is first shown. */
  show(scan?: PlainScan): Promise<void> {
    if (!this.report.busy) {
      this.report.dismiss();
      if (scan === undefined) {
        this.protecting.finish();
      } else {
        this.protecting.offer(scan);
      }
    }
    this.showScreen();
    return this.refresh();
  }

  /** Also for a return to the front: a sandbox may have asked to be kept meanwhile, and no event says so. */
  refreshIfInUse(): void {
    if (this.availability === 'available') {
      this.refresh();
    }
  }

  /** The system sends a protected file straight to a sandbox. What arrives here, it did not take for one. */
  async receive(want: Want): Promise<void> {
    const uri = fileToView(want);
    if (uri !== undefined) {
      await this.show();
      if (isOwnRequest(want)) {
        this.report.tell('openFailed');
      } else {
        this.open(uri);
      }
    }
  }

  refresh(): Promise<void> {
    return this.readings.run(async (): Promise<void> => {
      if (this.availability !== 'available') {
        this.dlp = await loadDlp();
        this.availability = await availabilityOf(this.dlp);
      }
      if (this.availability === 'available') {
        await this.read(this.dlp as Dlp);
      }
    });
  }

  protectScan(): void {
    this.act('protectFailed', (dlp) => this.protecting.protectScan(dlp));
  }

  protectPicked(): void {
    this.act('protectFailed', (dlp) => this.protecting.protectPicked(dlp));
  }

  locateProtected(): void {
    this.act('addFailed', (dlp) => this.protecting.locate(dlp));
  }

  erasePages(): void {
    this.act('pagesNotDeleted', () => this.protecting.erasePages());
  }

  open(uri: string): void {
    this.act('openFailed', (dlp) => openInSandbox(this.context, dlp, uri));
  }

  openPicked(): void {
    this.act('openFailed', async (dlp): Promise<void> => {
      const uri = await pickFile(this.context, [dlp.suffix()]);
      if (uri !== undefined) {
        await openInSandbox(this.context, dlp, uri);
      }
    });
  }

  saveCopy(file: ShelvedFile): void {
    this.act('saveFailed', async (): Promise<void> => {
      const place = await pickPlace(this.context, file.name);
      if (place !== undefined) {
        await fillPlace(place, file.uri);
        this.report.tell('copySaved');
      }
    });
  }

  delete(file: ShelvedFile): void {
    this.act('deleteFailed', async (): Promise<void> => {
      await this.shelf.remove(file);
      await this.visits.forget((visit) => visit.uri === file.uri);
      // The plain pages must not be offered for deletion on the strength of a file that has gone.
      if (this.protecting.result?.uri === file.uri) {
        this.protecting.finish();
      }
    });
  }

  clearRecent(): void {
    this.act('deleteFailed', async (): Promise<void> => {
      if (!(await this.visits.forget(() => true))) {
        throw new Refusal('deleteFailed');
      }
    });
  }

  stopKeepingReady(): void {
    this.act('serviceFailed', async (dlp): Promise<void> => {
      await dlp.stopKeepingReady(this.keptReady);
      await this.refresh();
    });
  }

  setPreferences(preferences: ViewerPreferences): void {
    this.act('serviceFailed', async (dlp): Promise<void> => {
      await dlp.writeConfig(formatPreferences(preferences));
      await this.refresh();
    });
  }

  resetPreferences(): void {
    this.act('serviceFailed', async (dlp): Promise<void> => {
      await dlp.clearConfig();
      await this.refresh();
    });
  }

  private act(failure: Outcome, action: (dlp: Dlp) => Promise<void>): void {
    if (this.availability === 'available') {
      this.report.run(failure, () => action(this.dlp as Dlp));
    }
  }

  /** A part that fails does not hold up the others. */
  private async read(dlp: Dlp): Promise<void> {
    const watch = async (): Promise<void> => {
      this.stopWatching = this.stopWatching ?? dlp.watchVisits((): void => this.refreshIfInUse());
    };
    const readVisits = async (): Promise<void> => this.visits.add(await dlp.takeVisits());
    const readKept = async (): Promise<void> => {
      this.keptReady = await dlp.keptReady();
    };
    const readPreferences = async (): Promise<void> => {
      this.preferences = parsePreferences(await dlp.readConfig());
    };
    const onFailure = (error: Error): void => {
      logFailure('listing protected files', error);
      this.report.tell('serviceFailed');
    };
    await Promise.all(
      [watch(), this.shelf.load(), readVisits(), readKept(), readPreferences()].map((part) => part.catch(onFailure)),
    );
  }
}
