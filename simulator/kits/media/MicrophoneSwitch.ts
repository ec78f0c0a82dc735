import { join } from 'node:path';
import { signal, type Signal } from '@preact/signals-core';
import { z } from 'zod';
import type { Machine } from '../../core/Machine';
import { SystemRecord } from '../SystemRecord';

/** The system's one mute switch. It outlasts the app, so to leave it on is a leak. */
export class MicrophoneSwitch {
  readonly muted: Signal<boolean>;
  private readonly record: SystemRecord<boolean>;

  constructor(machine: Machine) {
    this.record = new SystemRecord(join(machine.dataDir, 'system', 'microphone-muted.json'), z.boolean());
    this.muted = signal(this.record.read() ?? false);
    machine.ledger.include(() => (this.record.read() ? ['muted microphone'] : []));
  }

  setByApp(muted: boolean): void {
    this.record.write(muted);
    this.muted.value = muted;
  }
}
