import type { Ui } from '../arkui/Ui';
import type { Machine } from '../core/Machine';
import { UserError } from '../core/UserError';
import { Gallery, Log } from '../kits';
import type { Asset } from '../kits/gallery/Gallery';
import { type BootOptions, Simulator } from '../Simulator';

/** Enough for every way of delivering a photo to time out twice. */
const MOST_PRESSES = 8;

/** Works the app as a person would: by its screen alone, saying yes to the system's questions. */
export class Operator {
  readonly ui: Ui;
  readonly machine: Machine;
  private sessionsBeforePhoto = 0;

  private constructor(readonly simulator: Simulator) {
    this.ui = simulator.ui;
    this.machine = simulator.machine;
  }

  static sayYes(machine: Machine): void {
    for (const kind of ['permission', 'permission-setting', 'save-to-gallery']) {
      machine.dialogs.automatic.set(kind, 'Allow');
    }
  }

  static async boot(options: BootOptions): Promise<Operator> {
    const prepare = (machine: Machine): unknown => {
      Operator.sayYes(machine);
      return options.prepare?.(machine);
    };
    return new Operator(await Simulator.boot({ ...options, prepare }));
  }

  get gallery(): Asset[] {
    return this.machine.service(Gallery).list();
  }

  /** The app's log lines that begin with `start`, less that beginning. */
  logged(start: string): string[] {
    const lines = this.machine.service(Log).lines.map((line) => line.text);
    return lines.filter((text) => text.startsWith(start)).map((text) => text.slice(start.length).trim());
  }

  /** Waits until the shutter works, or fails with what the screen says instead. */
  async ready(): Promise<void> {
    const obstacle = (): string | undefined =>
      this.ui
        .nodes()
        .find(({ id }) => id === 'view-only' || (id?.startsWith('problem-') && id !== 'problem-noPermission'))?.text;
    await this.ui.settle();
    await this.ui.until('the camera', () => this.ui.find('shutter')?.enabled || obstacle());
    if (!this.ui.find('shutter')?.enabled) {
      throw new UserError(`The app says: ${obstacle()}`);
    }
  }

  /** Waits for the second stream's first result, where the session has one. */
  async analysed(): Promise<void> {
    if (this.logged('session started:').at(-1)?.includes('streams=PP')) {
      const before = this.machine.calls.count('native.analyse');
      // One frame is in flight at a time, so the second call shows that the first has ended.
      await this.ui.until('an analysed frame', () => this.machine.calls.count('native.analyse') >= before + 2);
    }
  }

  async selectCamera(id: string): Promise<void> {
    const listed = this.machine.device.cameras.filter((camera) => camera.listedWhen !== 'folded');
    if (!listed.some((camera) => camera.id === id)) {
      const ids = listed.map((camera) => camera.id).join(', ') || 'none';
      throw new UserError(`The device has no camera ${JSON.stringify(id)}; it has ${ids}`);
    }
    if (listed.length > 1) {
      await this.inSettings(`camera-${id}`);
    }
  }

  async inSettings(...ids: string[]): Promise<void> {
    for (const id of ['settings', ...ids, 'back']) {
      await this.ui.tap(id);
    }
  }

  /** Resolves with the final image in the gallery. As the app advises, a photo that does not come is taken again. */
  async takePhoto(): Promise<Asset> {
    const before = this.gallery.length;
    for (let presses = 0; this.gallery.length === before; presses++) {
      await this.ready();
      await this.analysed();
      this.sessionsBeforePhoto = this.logged('session ended:').length;
      const notice = await this.outcomeOf('shutter', before);
      if (notice === 'photoKept') {
        await this.saveKept();
      } else if (notice !== undefined && (presses >= MOST_PRESSES || !/^photo(Late|RouteChanged)$/.test(notice))) {
        throw await this.complaint(notice);
      }
    }
    return this.ui.until('the final image', () => this.gallery[before].final && this.gallery[before]);
  }

  /** What the app logged at the end of the session in which the last photo was taken. */
  photoSessionSummary(): string {
    return this.logged('session ended:').at(this.sessionsBeforePhoto) ?? '';
  }

  async recordVideo(seconds: number): Promise<Asset> {
    const before = this.gallery.length;
    await this.ready();
    const notices = this.logged('notice:').length;
    await this.ui.tap('shutter');
    const trouble = (): string | undefined =>
      this.logged('notice:')
        .slice(notices)
        .find((id) => id !== 'saved');
    await this.ui.until('the recording', () => this.ui.find('running-time') ?? trouble());
    const end = this.machine.clock.uptime() + seconds * 1000;
    while (!trouble() && this.machine.clock.uptime() < end) {
      await this.machine.clock.delay(Math.min(100, end - this.machine.clock.uptime()));
    }
    if (!trouble()) {
      await this.ui.tap('shutter');
    }
    const outcome = (): string | undefined => this.logged('notice:').at(notices);
    // The encoder may be far behind on a slow machine.
    const notice = await this.ui.until('the video', outcome, 60_000 + seconds * 10_000);
    if (notice !== 'saved') {
      throw await this.complaint(notice);
    }
    return this.gallery[before];
  }

  /** Closes the app, and gives what it leaked. A violation of the platform's rules is a failure. */
  async finish(): Promise<string[]> {
    const { leaks, violations } = await this.simulator.shutdown();
    if (violations.length > 0) {
      throw violations[0];
    }
    return leaks;
  }

  /** Taps, and resolves with the notice that follows, or with nothing once the gallery has grown. */
  private async outcomeOf(id: string, galleryBefore: number): Promise<string | undefined> {
    const before = this.logged('notice:').length;
    await this.ui.tap(id);
    await this.ui.until('the photo', () => this.gallery.length > galleryBefore || this.logged('notice:').at(before));
    return this.logged('notice:').at(before);
  }

  private async saveKept(): Promise<void> {
    const before = this.logged('notice:').length;
    await this.ui.tap('thumbnail');
    await this.ui.tap('save');
    const notice = await this.ui.until('the gallery', () => this.logged('notice:').at(before));
    if (notice !== 'saved') {
      throw await this.complaint(notice);
    }
    await this.ui.tap('back');
  }

  async complaint(notice: string): Promise<UserError> {
    await this.ui.settle();
    return new UserError(`The app says: ${this.ui.find(`notice-${notice}`)?.text ?? notice}`);
  }
}
