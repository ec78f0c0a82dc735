import { CameraMode } from '../camera/CameraInfo';
import { Readings } from '../analysis/Readings';
import { Page } from '../documents/DocumentRecord';
import { ScanDocument } from '../documents/ScanDocument';
import { Album } from '../gallery/Album';
import { Store } from '../platform/Store';
import { Settings } from '../settings/Settings';
import { Device } from './Device';
import { DocumentJobs } from './DocumentJobs';
import { Documents } from './Documents';
import { Looks } from './Looks';
import { Protection } from './Protection';
import { Route, ScreenName } from './Route';
import { Scanning } from './Scanning';
import { Shooting } from './Shooting';
import { Transfers } from './Transfers';
import { Viewfinder } from './Viewfinder';

/** The key under which the page finds the app in its LocalStorage. */
export const APP_KEY = 'app';

export interface AppParts {
  route: Route;
  device: Device;
  store: Store;
  settings: Settings;
  readings: Readings;
  viewfinder: Viewfinder;
  shooting: Shooting;
  album: Album;
  looks: Looks;
  documents: Documents;
  jobs: DocumentJobs;
  scanning: Scanning;
  protection: Protection;
  transfers: Transfers;
  /** Asks the system for its cameras again. */
  relist: () => void;
}

/** What the screens show and do. It keeps the parts in step when one action concerns several of them. */
export class CameraApp {
  readonly route: Route;
  readonly device: Device;
  readonly settings: Settings;
  readonly readings: Readings;
  readonly viewfinder: Viewfinder;
  readonly shooting: Shooting;
  readonly album: Album;
  readonly looks: Looks;
  readonly documents: Documents;
  readonly jobs: DocumentJobs;
  readonly scanning: Scanning;
  readonly protection: Protection;
  readonly transfers: Transfers;
  private readonly store: Store;
  private readonly relist: () => void;
  private foreground: boolean = false;

  constructor(parts: AppParts) {
    this.route = parts.route;
    this.device = parts.device;
    this.store = parts.store;
    this.settings = parts.settings;
    this.readings = parts.readings;
    this.viewfinder = parts.viewfinder;
    this.shooting = parts.shooting;
    this.album = parts.album;
    this.looks = parts.looks;
    this.documents = parts.documents;
    this.jobs = parts.jobs;
    this.scanning = parts.scanning;
    this.protection = parts.protection;
    this.transfers = parts.transfers;
    this.relist = parts.relist;
    this.route.onChange = (): void => this.synchronise();
    this.jobs.onRunningChange = (): void => this.synchronise();
    this.looks.shelf.onChange = (): void => this.viewfinder.apply();
    this.shooting.onPage = (): void => this.scanning.watcher.taken();
    this.shooting.shutter.onMissed = (): void => this.scanning.watcher.forget();
    this.scanning.watcher.onReady = (): void => {
      if (this.settings.autoCapture && this.viewfinder.mode === 'scan' && this.route.top === 'camera') {
        this.shooting.press();
      }
    };
  }

  setForeground(foreground: boolean): void {
    this.foreground = foreground;
    if (foreground) {
      [this.device.camera, this.device.microphone, this.device.location].forEach((permission) => permission.refresh());
      // Cameras may have come or gone while the app was frozen in the background.
      this.relist();
      this.album.forgetDeleted();
      this.protection.refreshIfInUse();
    }
    this.device.notices.setVisible(foreground);
    this.synchronise();
  }

  async askForCamera(): Promise<void> {
    await this.device.camera.ask();
    this.synchronise();
  }

  /** The way out of whatever keeps the camera from running. */
  recover(): void {
    if (this.viewfinder.state.problem === 'noPermission') {
      this.askForCamera();
    } else {
      this.relist();
      this.viewfinder.owner.retry();
    }
  }

  async setMode(mode: CameraMode): Promise<void> {
    if (this.mayRebuild()) {
      this.viewfinder.setMode(mode);
      if (mode === 'video' && !this.settings.muted && !this.device.microphone.refused) {
        await this.device.microphone.ask();
      }
      this.synchronise();
    }
  }

  /** Goes to Scan mode: for a new document, for more pages of one, or to replace a page. */
  scanInto(document: ScanDocument | undefined, retaking: Page | undefined): void {
    this.viewfinder.setMode('scan');
    this.scanning.continueWith(document, retaking);
  }

  switchCamera(): void {
    if (this.mayRebuild()) {
      this.viewfinder.switchCamera();
    }
  }

  selectCamera(id: string): void {
    const info = this.viewfinder.cameras.find((candidate) => candidate.id === id);
    if (info !== undefined && this.mayRebuild()) {
      this.viewfinder.selectCamera(info);
    }
  }

  /** Leaves the other screens for this camera's viewfinder. */
  lookThrough(id: string): void {
    this.selectCamera(id);
    this.route.show([]);
  }

  /** For the settings that change the streams. */
  changeStreams(change: (settings: Settings) => void): void {
    if (this.mayRebuild()) {
      change(this.settings);
      this.viewfinder.applyBehindCover('blur');
      this.settingsChanged();
    }
  }

  change(change: (settings: Settings) => void): void {
    change(this.settings);
    this.settingsChanged();
  }

  /** Whether a video gets a sound track at all. That is fixed before it starts. */
  get soundTrack(): boolean {
    return this.device.microphone.granted && !this.settings.muted;
  }

  get sound(): boolean {
    return this.soundTrack && !this.shooting.recorder.microphone.muted;
  }

  async toggleSound(): Promise<void> {
    if (this.shooting.recorder.rolling && this.soundTrack) {
      await this.shooting.recorder.microphone.setMuted(this.sound);
      return;
    }
    const microphone = this.device.microphone;
    const muted = this.sound;
    if (!muted && !microphone.granted && this.mayRebuild()) {
      await microphone.ask();
    }
    this.changeStreams((settings) => {
      settings.muted = muted;
    });
  }

  async setGeotag(wanted: boolean): Promise<void> {
    this.settings.geotag = wanted;
    if (wanted && !(await this.device.location.ask())) {
      this.settings.geotag = false;
      this.device.notices.tell('locationRefused');
    }
    this.settingsChanged();
  }

  openSettings(): void {
    if (this.mayRebuild()) {
      this.route.open('settings');
    }
  }

  async openNewest(): Promise<void> {
    if (!(await this.album.showInGallery())) {
      this.openViewer();
    }
  }

  openViewer(): void {
    if (this.album.viewable.length > 0 && this.mayRebuild()) {
      this.route.open('viewer');
    }
  }

  open(screen: ScreenName): void {
    this.route.open(screen);
  }

  /** Returns whether there was anything to go back from. */
  back(): boolean {
    const counting = this.shooting.timer.secondsLeft > 0;
    const wentBack = this.jobs.dismiss() || (this.route.top === 'camera' ? this.scanning.finish() : this.route.back());
    this.shooting.timer.cancel();
    return wentBack || counting;
  }

  /** A recording cannot change its camera or its streams, and a countdown was meant for the old ones. */
  private mayRebuild(): boolean {
    if (this.shooting.recorder.busy) {
      this.device.notices.tell('busyRecording');
      return false;
    }
    this.shooting.timer.cancel();
    return true;
  }

  private async settingsChanged(): Promise<void> {
    this.synchronise();
    if (!(await this.store.write('settings', this.settings.toFields()))) {
      this.device.notices.tell('settingsNotSaved');
    }
  }

  /** Derives everything that runs from the present state, so the order of events does not matter. */
  private synchronise(): void {
    const visible = this.foreground && this.route.showsViewfinder;
    if (!visible) {
      this.shooting.timer.cancel();
    }
    if (this.viewfinder.mode !== 'scan') {
      this.scanning.end();
    } else if (visible) {
      this.scanning.resume();
    }
    this.viewfinder.apply();
    this.viewfinder.owner.want((wish) => {
      wish.visible = visible;
      wish.permitted = this.device.camera.granted;
    });
    this.viewfinder.adjustments.setFlash(this.viewfinder.mode === 'video' ? 'off' : this.settings.flash);
    if (this.device.microphone.granted && !this.shooting.recorder.busy) {
      // A kill or a revoked permission may have left the system's switch on.
      this.shooting.recorder.microphone.setMuted(false);
    }
    const uncovered = this.foreground && this.route.top === 'camera';
    this.viewfinder.scopes.setVisible(uncovered);
    this.viewfinder.rates.follow(uncovered && this.settings.frameRates);
    this.device.tilt.follow(visible);
    this.device.locator.follow(visible && this.settings.geotag && this.device.location.granted);
    this.device.screen.keepAwake(visible || this.jobs.running !== undefined);
    this.transfers.follow(this.foreground ? this.route.top : undefined);
  }
}
