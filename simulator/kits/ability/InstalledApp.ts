import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import JSON5 from 'json5';
import type { Machine } from '../../core/Machine';

interface AppManifest {
  app: { bundleName: string; versionCode: number; versionName: string };
}

interface ModuleManifest {
  module: { requestPermissions?: { name: string }[] };
}

/** What the system knows about the app from its manifests. */
export class InstalledApp {
  readonly accessTokenId = 537_000_001;
  readonly manifest: AppManifest['app'];
  readonly declaredPermissions: readonly string[];

  constructor(machine: Machine) {
    const read = <T>(file: string): T => JSON5.parse<T>(readFileSync(join(machine.projectDir, file), 'utf8'));
    const { module } = read<ModuleManifest>('entry/src/main/module.json5');
    this.manifest = read<AppManifest>('AppScope/app.json5').app;
    this.declaredPermissions = (module.requestPermissions ?? []).map(({ name }) => name);
  }
}
