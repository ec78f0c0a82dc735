import { signal } from '@preact/signals-core';
import type Want from '@ohos.app.ability.Want';
import type { Machine } from '../core/Machine';
import type { Container } from '../kits/dlp/container';
import { DlpService } from '../kits/dlp/DlpService';
import { managerAlert } from '../kits/dlp/managerDialog';
import { AppAbility } from './AppAbility';
import { SandboxInstance } from './SandboxInstance';

/** The app's running DLP sandboxes, and which of them, if any, covers the ordinary instance. */
export class SandboxInstances {
  readonly front = signal<SandboxInstance | undefined>(undefined);
  private readonly instances = new Set<SandboxInstance>();

  constructor(private readonly host: Machine) {
    host.onPowerOff(host.world.foreground.subscribe((inFront) => inFront && this.bringForward(undefined)));
    host.onPowerOff(async () => {
      await Promise.all([...this.instances].map(({ machine }) => machine.powerOff()));
    });
  }

  get running(): SandboxInstance[] {
    return [...this.instances].filter((instance) => !instance.isEnding);
  }

  async open(request: Want, dlpUri: string, dlpPath: string, container: Container): Promise<void> {
    if (container.access === 'No access') {
      return managerAlert(this.host, 'you have no access to this file.');
    }
    const shares = ({ confinement }: SandboxInstance): boolean =>
      confinement.links.some((link) => link.dlpUri === dlpUri) ||
      (confinement.readOnly && container.access === 'Read only');
    const instance = this.running.find(shares) ?? this.install(dlpUri, container);
    this.host.service(DlpService).noteVisit(dlpUri);
    await instance.show(request, dlpUri, dlpPath, container);
    this.bringForward(instance);
  }

  async closeAll(): Promise<void> {
    this.front.value = undefined;
    await Promise.all([...this.instances].map((instance) => instance.close()));
  }

  private install(dlpUri: string, { access }: Container): SandboxInstance {
    const { host } = this;
    const instance = new SandboxInstance(
      host,
      host.service(DlpService).indexFor(dlpUri, access === 'Read only'),
      access,
    );
    const { machine } = instance;
    const uncover = (): void => {
      if (this.front.peek() === instance) {
        host.world.foreground.value = true;
      }
    };
    this.instances.add(instance);
    machine.onPowerOff(() => void this.instances.delete(instance));
    machine.onPowerOff(machine.world.foreground.subscribe((inFront) => inFront || uncover()));
    machine.service(AppAbility).onTerminated = () => void instance.close().then(uncover);
    return instance;
  }

  private bringForward(chosen: SandboxInstance | undefined): void {
    this.front.value = chosen;
    this.instances.forEach((instance) => (instance.machine.world.foreground.value = instance === chosen));
    if (chosen) {
      this.host.world.foreground.value = false;
    }
  }
}
