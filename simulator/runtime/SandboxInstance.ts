import { mkdirSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { effect } from '@preact/signals-core';
import type Want from '@ohos.app.ability.Want';
import { Stage } from '../arkui/Stage';
import { Ui } from '../arkui/Ui';
import { Machine } from '../core/Machine';
import { until } from '../core/until';
import { confine } from '../kits/dlp/confinedServices';
import { Confinement } from '../kits/dlp/Confinement';
import type { Access, Container } from '../kits/dlp/container';
import { DlpService } from '../kits/dlp/DlpService';
import { Log } from '../kits/log/Log';
import { AppAbility } from './AppAbility';
import { AppProcess } from './AppProcess';

const PATIENCE_MS = 10_000;

/** A second instance of the app, with its own data, permissions and window, on the same device. */
export class SandboxInstance {
  readonly machine: Machine;
  readonly ui: Ui;
  readonly confinement: Confinement;
  private ending: Promise<void> | undefined;

  constructor(
    private readonly host: Machine,
    appIndex: number,
    access: Access,
  ) {
    const service = host.service(DlpService);
    const dataDir = service.dataDirOf(appIndex);
    mkdirSync(dataDir, { recursive: true });
    const machine = (this.machine = new Machine(host.device, host.scene, dataDir, host.projectDir, host));
    service.running.add(appIndex);
    machine.onPowerOff(() => {
      service.running.delete(appIndex);
      service.uninstallUnlessKept(appIndex);
    });
    this.confinement = Object.assign(machine.service(Confinement), { appIndex, access });
    confine(machine, host);
    machine.service(Log).subscribe(({ level, tag, text }) => host.service(Log).write(level, tag, text));
    machine.onPowerOff(effect(() => this.followDevice()));
    this.ui = new Ui(machine.service(Stage));
  }

  get isEnding(): boolean {
    return this.ending !== undefined;
  }

  /** Hands the app a link to the file's plain text, in a Want such as the manager sends. */
  show(request: Want, dlpUri: string, dlpPath: string, container: Container): Promise<void> {
    const { confinement } = this;
    const { appIndex, readOnly } = confinement;
    const link = confinement.links.find((one) => one.dlpUri === dlpUri) ?? confinement.link(dlpUri, dlpPath, container);
    const parameters = {
      ...request.parameters,
      uri: link.uri,
      linkFileName: { name: link.name },
      dlpUri: { name: dlpUri },
      linkFileWriteable: { name: !readOnly },
      fileAsset: {
        displayName: basename(dlpPath),
        relativePath: decodeURIComponent(new URL(dlpUri).pathname),
        dateModified: Math.floor(statSync(dlpPath).ctimeMs / 1000),
      },
      'ohos.dlp.params.index': appIndex,
      'ohos.dlp.params.moduleName': 'entry',
      'ohos.dlp.params.securityFlag': readOnly,
    };
    return this.machine.service(AppProcess).start({ action: request.action, uri: link.uri, parameters });
  }

  /** Ends the instance as the system would. What it does not let go of is a violation. */
  close(): Promise<void> {
    return (this.ending ??= this.takeDown());
  }

  private async takeDown(): Promise<void> {
    const { machine } = this;
    const { ledger } = machine;
    let destroyed = false;
    void machine
      .service(AppAbility)
      .destroy()
      .then(() => (destroyed = true));
    await until('the sandbox to let go', () => destroyed && ledger.holdings().length === 0, PATIENCE_MS).catch(() =>
      ledger.violation(`The sandbox leaked: ${ledger.holdings().join(', ') || 'its ability'}`),
    );
    await machine.powerOff();
  }

  private followDevice(): void {
    const [ours, device] = [this.machine.world, this.host.world];
    ours.language.value = device.language.value;
    ours.screenOn.value = device.screenOn.value;
    ours.held.value = device.held.value;
    ours.folded.value = device.folded.value;
    ours.freeBytes.value = device.freeBytes.value;
  }
}
