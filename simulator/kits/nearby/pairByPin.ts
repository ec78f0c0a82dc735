import { randomInt } from 'node:crypto';
import type { Machine } from '../../core/Machine';
import type { Peer } from './Peer';

/** The device manager's own reasons. The SDK does not declare them. */
export const REASON = { none: 0, timeout: -20001, refused: -20021, cancelled: -20042, wrongPin: 96929749 };

const DIALOG_LIMIT_MS = 60_000;
const PIN_TRIES = 3;

/** Gives undefined if nobody answers in time. */
async function ask(machine: Machine, kind: string, title: string, choices: string[]): Promise<string | undefined> {
  const { dialogs, clock } = machine;
  const dismiss = (): void =>
    dialogs.open
      .peek()
      .find((dialog) => dialog.kind === kind)
      ?.answer('');
  const limit = clock.after(DIALOG_LIMIT_MS, dismiss);
  const choice = await dialogs.ask(kind, title, choices);
  clock.cancel(limit);
  return choice || undefined;
}

/** Stands in for the system's dialogs on both devices. Resolves to the reason for which pairing ended. */
export async function pairByPin(machine: Machine, peer: Peer): Promise<number> {
  const question = `On ${peer.name}: trust ${machine.device.name}?`;
  const consent = peer.online.peek() ? await ask(machine, 'pair-consent', question, ['Trust', 'Refuse']) : undefined;
  if (consent !== 'Trust') {
    return consent === undefined ? REASON.timeout : REASON.refused;
  }
  const title = `${peer.name} shows the PIN ${randomInt(100_000, 1_000_000)}`;
  for (let tries = 0; tries < PIN_TRIES; tries++) {
    const again = tries > 0 ? 'That was wrong. ' : '';
    const choice = await ask(machine, 'pair-pin', again + title, ['Type it', 'Mistype it', 'Cancel']);
    if (choice === undefined || !peer.online.peek()) {
      return REASON.timeout;
    }
    if (choice !== 'Mistype it') {
      return choice === 'Cancel' ? REASON.cancelled : REASON.none;
    }
  }
  return REASON.wrongPin;
}
