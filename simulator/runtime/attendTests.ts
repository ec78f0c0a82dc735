import type { Machine } from '../core/Machine';
import type { SystemDialog } from '../core/SystemDialogs';

/** The name that ohosTest gives to the files with which a person has to help. */
const CHECK_FILE = 'twinlens-check';

function choiceIn({ kind, title, choices }: SystemDialog): string | undefined {
  if (kind === 'pick') {
    return choices.find((name) => name.startsWith(CHECK_FILE));
  }
  // Save, or Full control.
  return title.includes(CHECK_FILE) ? choices[0] : undefined;
}

/** Plays the person who, on a device, completes the pickers and the DLP manager's dialog for ohosTest. */
export function attendTests(machine: Machine): void {
  const stop = machine.dialogs.open.subscribe((dialogs) => {
    const dialog = dialogs.at(-1);
    const choice = dialog && choiceIn(dialog);
    if (choice !== undefined) {
      machine.clock.after(0, () => dialog?.answer(choice));
    }
  });
  machine.onPowerOff(stop);
}
