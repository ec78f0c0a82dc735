import { readFileSync } from 'node:fs';
import { SourceMap, type SourceMapPayload } from 'node:module';
import { compileFunction } from 'node:vm';
import type Want from '@ohos.app.ability.Want';
import { bundle } from '../compiler/bundle';
import type { KitFactory, Machine } from '../core/Machine';
import { strict } from '../core/strict';
import { KITS } from '../kits';
import { AppAbility } from './AppAbility';
import { deviceGlobals } from './deviceGlobals';
import { RUNTIME_KITS } from './kits';

export type LoadModule = (entry: string) => Record<string, unknown>;

const NATIVE_LIBRARY = 'libentry.so';

/**
 * The app's code and the modules that it can import. It runs in Node's own realm, so that it shares
 * `Promise`, `Error` and `ArrayBuffer` with the kits; its globals are the parameters of one function.
 */
export class AppProcess {
  private readonly globals: Record<string, unknown>;
  private readonly modules = new Map<string, object>();
  private readonly bundleFiles = new Set<string>();
  private main: Promise<LoadModule> | undefined;

  constructor(private readonly machine: Machine) {
    this.globals = deviceGlobals(machine);
    // Nothing says whose promise it was, so with several devices running each of them is told.
    const onRejection = (reason: unknown): void => machine.crash(reason);
    process.on('unhandledRejection', onRejection);
    machine.onPowerOff(() => void process.off('unhandledRejection', onRejection));
  }

  /** Starts the main ability as its icon would. */
  launch(parameters: object = {}): Promise<void> {
    return this.start({ parameters: parameters as Want['parameters'] });
  }

  async start(want: Want): Promise<void> {
    const ability = this.machine.service(AppAbility);
    ability.start(await (this.main ??= this.load(ability.entries)), want);
  }

  /** Compiles source files of the project. Each call has its own copy of them, as each HAP does on a device. */
  async load(entries: readonly string[]): Promise<LoadModule> {
    const { code, file, imports } = await bundle(this.machine.projectDir, entries);
    // A DLP sandbox gets no native library: it shares Node's process, and has no use for a camera.
    if (!this.machine.host && imports.includes(NATIVE_LIBRARY) && !this.modules.has(NATIVE_LIBRARY)) {
      const { loadNative } = await import('../ndk/loadNative');
      this.modules.set(NATIVE_LIBRARY, await loadNative(this.machine));
    }
    this.bundleFiles.add(file);
    const exports: Record<string, () => Record<string, unknown>> = {};
    const scope = { ...this.globals, exports, require: (name: string) => this.moduleNamed(name) };
    const run = compileFunction(code, Object.keys(scope), { filename: file });
    Reflect.apply(run, undefined, Object.values(scope));
    return (entry) => exports[entry]();
  }

  /** Rewrites the stacks of an error and its causes, so that they name lines of the app's sources. */
  locate<T>(error: T): T {
    if (error instanceof Error) {
      error.stack = error.stack?.replace(/(\/[^()\n]*bundle\.js):(\d+):(\d+)/g, (place, file: string, line, column) =>
        this.bundleFiles.has(file) ? (sourceOf(file, Number(line), Number(column)) ?? place) : place,
      );
      this.locate(error.cause);
    }
    return error;
  }

  private moduleNamed(name: string): object {
    const { machine, modules } = this;
    const known = modules.get(name);
    if (known) {
      return known;
    }
    const factories = [KITS, RUNTIME_KITS].flatMap((kits: Partial<Record<string, KitFactory>>) => kits[name] ?? []);
    if (factories.length === 0) {
      throw machine.ledger.violation(`The simulator does not implement ${name}`);
    }
    const kit = strict(machine.ledger, name, Object.assign({}, ...factories.map((make) => make(machine))) as object);
    modules.set(name, kit);
    return kit;
  }
}

function sourceOf(bundleFile: string, line: number, column: number): string | undefined {
  const map = new SourceMap(JSON.parse(readFileSync(`${bundleFile}.map`, 'utf8')) as SourceMapPayload);
  const entry = map.findEntry(line - 1, column - 1);
  return 'originalSource' in entry ? `${entry.originalSource}:${entry.originalLine + 1}` : undefined;
}
