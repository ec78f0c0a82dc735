import type { Machine } from '../../simulator/core/Machine';
import type { Fault } from '../../simulator/core/PlatformCalls';
import { Chance } from './Chance';
import { errorCodesOf, letsGo } from './errorCodes';

const DELAYED_SHARE = 0.1;
const LONGEST_DELAY_MS = 400;

/** Fails some platform calls and delays others, which also changes the order in which they end. */
export class Troubles {
  failed = 0;
  delayed = 0;

  /** The fate of a call depends on its name and number, so that a replay meets it whatever the timing. */
  constructor(
    private readonly machine: Machine,
    seed: string,
    failedShare: number,
    private readonly note: (line: string) => void,
  ) {
    machine.calls.overseer = (name, nth) => this.fateOf(name, new Chance(`${seed} ${name} ${nth}`), failedShare);
  }

  end(): void {
    this.machine.calls.overseer = undefined;
  }

  private fateOf(name: string, chance: Chance, failedShare: number): Fault | undefined {
    const codes = errorCodesOf(name);
    if (chance.happens(failedShare) && codes.length > 0 && !letsGo(name)) {
      this.failed++;
      this.note(`  ${name} fails`);
      return { code: chance.oneOf(codes) };
    }
    if (chance.happens(DELAYED_SHARE)) {
      this.delayed++;
      return { until: this.machine.clock.delay(LONGEST_DELAY_MS * chance.fraction() ** 3) };
    }
    return undefined;
  }
}
