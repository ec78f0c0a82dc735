import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type hash from '@ohos.file.hash';
import type securityLabel from '@ohos.file.securityLabel';
import type { Machine } from '../../core/Machine';
import { businessError } from '../businessError';
import { setLabel } from '../nearby/labels';
import type { Promised } from '../Promised';
import { standIn } from '../standIn';
import { withFileErrors } from './fileError';
import { Sandbox } from './Sandbox';

/** The `hash` and `securityLabel` modules. */
export function fileFacts(machine: Machine): object {
  const sandbox = machine.service(Sandbox);
  const hashes: Promised<typeof hash, 'hash'> = {
    async hash(path, algorithm) {
      await machine.calls.enterAsync('hash.hash', businessError, path);
      const bytes = withFileErrors(() => readFileSync(sandbox.hostPath(path)));
      return createHash(algorithm).update(bytes).digest('hex').toUpperCase();
    },
  };
  const labels: Promised<typeof securityLabel, 'setSecurityLabel'> = {
    async setSecurityLabel(path, label) {
      await machine.calls.enterAsync('securityLabel.setSecurityLabel', businessError, path);
      withFileErrors(() => setLabel(sandbox.hostPath(path), label));
    },
  };
  return { hash: standIn(machine, 'hash', hashes), securityLabel: standIn(machine, 'securityLabel', labels) };
}
