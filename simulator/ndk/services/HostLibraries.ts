import type { Machine } from '../../core/Machine';
import { type Bridge, type Handlers, refusal, type Value } from './Bridge';
import { cameraCalls } from './cameraCalls';
import { graphicsCalls } from './graphicsCalls';
import { mediaCalls } from './mediaCalls';

/** Answers the NDK's libraries from the services that also stand behind the ArkTS kits. */
export class HostLibraries {
  private bridge: Bridge | undefined;

  constructor(private readonly machine: Machine) {}

  connect(bridge: Bridge): void {
    const { machine } = this;
    const collectViolations = (): void => bridge.takeViolations().forEach((text) => machine.ledger.violation(text));
    const handlers: Handlers = {
      violated: collectViolations,
      'ndk.call': (name: string) => machine.calls.enter(`ndk.${name}`, refusal),
      'ndk.called': (name: string) =>
        machine.calls.enter(`ndk.${name}`, (code) => {
          bridge.refuseNext(name, code);
          return refusal(code);
        }),
      ...graphicsCalls(machine, bridge),
      ...cameraCalls(machine, bridge),
      ...mediaCalls(machine, bridge),
    };
    this.bridge = bridge;
    bridge.setRefreshRate(machine.device.screen.refreshRate);
    bridge.connect((name, ticket, values) => this.answer(ticket, () => handlers[name](...(values as never[]))));
    machine.ledger.include(() => {
      collectViolations();
      return bridge.holdings();
    });
    machine.onPowerOff(() => bridge.disconnect());
  }

  /** Every GL context that exists now is lost. */
  resetGpu(): void {
    this.bridge?.loseContexts();
  }

  private answer(ticket: number, handle: Handlers[string]): void {
    const reply = (code: number, values: Value[] | void): void =>
      ticket === 0 ? undefined : this.bridge?.reply(ticket, code, ...(values ?? []));
    const fail = (error: Error & { code?: unknown }): void => {
      if (typeof error.code !== 'number') {
        this.machine.ledger.violation(error);
      }
      reply(typeof error.code === 'number' ? error.code : -1);
    };
    try {
      const result = handle();
      if (result instanceof Promise) {
        result.then((values) => reply(0, values), fail);
      } else {
        reply(0, result);
      }
    } catch (error) {
      fail(error as Error);
    }
  }
}
