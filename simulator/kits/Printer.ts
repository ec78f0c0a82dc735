import { readFileSync } from 'node:fs';
import type { Machine } from '../core/Machine';
import { Permissions } from './ability/Permissions';
import { BAD_PARAMETER, businessError, PERMISSION_DENIED } from './businessError';
import { Sandbox } from './files/Sandbox';
import { standIn } from './standIn';

/** A dialog stands in for the system's print preview, and nothing reaches paper. */
export class Printer {
  /** The content of each file that the user agreed to print. */
  readonly printed: Buffer[] = [];
}

export function printModule(machine: Machine): object {
  return standIn(machine, 'print', {
    async print(uris: string[]): Promise<object> {
      await machine.calls.enterAsync('print.print', businessError);
      if (!machine.service(Permissions).isGranted('ohos.permission.PRINT')) {
        throw businessError(PERMISSION_DENIED);
      }
      if (uris.length === 0 || !uris.every((uri) => uri.startsWith('file://'))) {
        throw businessError(BAD_PARAMETER);
      }
      const files = uris.map((uri) => readFileSync(machine.service(Sandbox).hostPath(uri)));
      void machine.dialogs.ask('print', 'Print preview (stand-in)', ['Print', 'Cancel']).then((choice) => {
        (machine.host ?? machine).service(Printer).printed.push(...(choice === 'Print' ? files : []));
      });
      return standIn(machine, 'print.PrintTask', {});
    },
  });
}
