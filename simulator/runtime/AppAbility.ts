import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { computed } from '@preact/signals-core';
import type Want from '@ohos.app.ability.Want';
import JSON5 from 'json5';
import { Stage } from '../arkui/Stage';
import { isStruct } from '../arkui/state/View';
import type { Machine } from '../core/Machine';
import { strict } from '../core/strict';
import { UserError } from '../core/UserError';
import { InstalledApp } from '../kits/ability/InstalledApp';
import { businessError } from '../kits/businessError';
import { abilityContext } from './abilityContext';
import type { LoadModule } from './AppProcess';
import type { LocalStorage } from './LocalStorage';
import { MainWindow } from './MainWindow';

const MODULE_DIR = 'entry/src/main';

interface ModuleManifest {
  module: {
    mainElement: string;
    pages: string;
    abilities: { name: string; srcEntry: string; skills?: { actions?: string[] }[] }[];
  };
}

export class UIAbility {
  /** Set after the constructor, so a field's initialiser cannot use it. */
  context: object | undefined;
  onCreate?(want: object, launchParam: object): void;
  onNewWant?(want: object, launchParam: object): void;
  onWindowStageCreate?(windowStage: object): void;
  onForeground?(): void;
  onBackground?(): void;
  onWindowStageWillDestroy?(windowStage: object): void;
  onWindowStageDestroy?(): void;
  onDestroy?(): unknown;
}

/** The app's main ability, taken through its life cycle as the system would. */
export class AppAbility {
  readonly name: string;
  readonly context: object;
  /** What its skills say that it can do. */
  readonly actions: string[];
  /** Runs when the ability has ended itself. */
  onTerminated = (): void => undefined;
  instance: UIAbility | undefined;
  sharedStorage: LocalStorage | undefined;
  private readonly file: string;
  private readonly pages: string[];
  private windowStage: object = {};
  private inFront = false;
  private destruction = Promise.resolve();
  private stopFollowing = (): void => undefined;

  constructor(private readonly machine: Machine) {
    const read = <T>(file: string): T =>
      JSON5.parse<T>(readFileSync(join(machine.projectDir, MODULE_DIR, file), 'utf8'));
    const { module } = read<ModuleManifest>('module.json5');
    const main = module.abilities.find((ability) => ability.name === module.mainElement);
    if (!main) {
      throw new UserError(`${MODULE_DIR}/module.json5 has no ability named ${module.mainElement}`);
    }
    this.name = main.name;
    this.actions = main.skills?.flatMap((skill) => skill.actions ?? []) ?? [];
    this.file = posix.join(MODULE_DIR, main.srcEntry);
    this.pages = read<{ src: string[] }>(`resources/base/profile/${module.pages.replace('$profile:', '')}.json`).src;
    this.context = abilityContext(machine, this.name, () => this.destroy().then(() => this.onTerminated()));
  }

  /** The source files from which all of the app is reached. */
  get entries(): string[] {
    return [this.file, ...this.pages.map(fileOfPage)];
  }

  /** There is one instance: when it is running already, it is handed the new Want. */
  start(load: LoadModule, request: Want): void {
    const { machine, instance } = this;
    const { bundleName } = machine.service(InstalledApp).manifest;
    const want = { action: '', uri: '', parameters: {}, ...request, bundleName, abilityName: this.name };
    if (instance) {
      return machine.callApp(() => instance.onNewWant?.(want, { launchReason: 1 }));
    }
    this.windowStage = this.createWindowStage(load);
    machine.calls.enter('UIAbility.onCreate', businessError);
    machine.callApp(() => {
      const ability = new (load(this.file).default as typeof UIAbility)();
      this.instance = ability;
      ability.context = this.context;
      ability.onCreate?.(want, { launchReason: 1 });
      ability.onWindowStageCreate?.(this.windowStage);
    });
    const { foreground, screenOn } = machine.world;
    const inFront = computed(() => foreground.value && screenOn.value);
    this.stopFollowing = inFront.subscribe((now) => this.moveTo(now));
    machine.onPowerOff(() => this.stopFollowing());
  }

  /** Resolves once `onDestroy` has finished, even if an earlier call began it. */
  destroy(): Promise<void> {
    return (this.destruction = this.instance ? this.takeDown() : this.destruction);
  }

  private async takeDown(): Promise<void> {
    const { machine, instance } = this;
    this.stopFollowing();
    this.moveTo(false);
    this.instance = undefined;
    machine.callApp(() => instance?.onWindowStageWillDestroy?.(this.windowStage));
    machine.callApp(() => instance?.onWindowStageDestroy?.());
    machine.service(Stage).unload();
    try {
      await instance?.onDestroy?.();
    } catch (error) {
      machine.crash(error);
    }
  }

  /** The page hears nothing of this: its hooks do not fire on every device, so an app must not need them. */
  private moveTo(front: boolean): void {
    if (front !== this.inFront) {
      this.inFront = front;
      this.machine.service(Stage).touchscreen.cancel();
      this.machine.callApp(() => (front ? this.instance?.onForeground?.() : this.instance?.onBackground?.()));
    }
  }

  private createWindowStage(load: LoadModule): object {
    const { standIn: mainWindow } = this.machine.service(MainWindow);
    type Callback = (error: object) => void;
    return strict(this.machine.ledger, 'window.WindowStage', {
      getMainWindowSync: () => mainWindow,
      getMainWindow: () => Promise.resolve(mainWindow),
      loadContent: (page: string, ...rest: (LocalStorage | Callback)[]) => {
        const callback = rest.find((argument) => typeof argument === 'function');
        const loading = this.loadPage(
          load,
          page,
          rest.find((argument) => typeof argument === 'object'),
        );
        if (!callback) {
          return loading;
        }
        const report = (error: object): void => this.machine.callApp(() => callback(error));
        return void loading.then(() => report({ code: 0 }), report);
      },
    });
  }

  private async loadPage(load: LoadModule, page: string, storage: LocalStorage | undefined): Promise<void> {
    const { machine } = this;
    if (!this.pages.includes(page)) {
      throw machine.ledger.violation(`The page ${page} is not in the module's list of pages`);
    }
    await machine.calls.enterAsync('window.WindowStage.loadContent', businessError, page);
    if (!this.instance) {
      return;
    }
    this.sharedStorage = storage;
    machine.callApp(() => {
      const struct = load(fileOfPage(page)).__entry;
      if (!isStruct(struct)) {
        throw new Error(`The page ${page} has no @Entry struct`);
      }
      machine.service(Stage).load(struct, this.uiContext());
    });
  }

  private uiContext(): object {
    const stage = this.machine.service(Stage);
    return strict(this.machine.ledger, 'UIContext', {
      animateTo: (param: unknown, change: () => void) => stage.animateTo(param, change),
      getSharedLocalStorage: () => this.sharedStorage,
      getHostContext: () => this.context,
      vp2px: (vp: number) => vp * stage.density,
      px2vp: (px: number) => px / stage.density,
    });
  }
}

function fileOfPage(page: string): string {
  return `${MODULE_DIR}/ets/${page}.ets`;
}
