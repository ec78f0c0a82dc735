import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type dlpPermission from '@ohos.dlpPermission';
import { z } from 'zod';
import type { Machine } from '../../core/Machine';
import { Listeners } from '../../runtime/Listeners';
import { SystemRecord } from '../SystemRecord';
import type { Access } from './container';

const SUPPORTED_TYPES =
  'doc docm docx dot dotm dotx odp odt pdf pot potm potx ppa ppam pps ppsm ppsx ppt pptm pptx rtf txt wps ' +
  'xla xlam xls xlsb xlsm xlsx xlt xltm xltx xlw xml xps';

const stateSchema = z.object({
  config: z.string(),
  visits: z.array(z.object({ uri: z.string(), lastOpenTime: z.number() })),
  retained: z.array(z.object({ appIndex: z.number(), readOnly: z.boolean(), docUris: z.array(z.string()) })),
});
type State = z.infer<typeof stateSchema>;

/** What the system's DLP service knows about the app. There is one for the device, which its sandboxes share. */
export class DlpService {
  /** An image can have the API and still switch the feature off. */
  provided = true;
  supportedTypes = SUPPORTED_TYPES.split(' ').map((type) => `.${type}`);
  flags: Record<Access, number> = { 'No access': 0, 'Read only': 0x1, Edit: 0xff, 'Full control': 0x7ff };
  readonly listeners: Listeners<{ openDLPFile: object }>;
  /** The indexes of the sandboxes that are running. */
  readonly running = new Set<number>();
  private readonly record: SystemRecord<State>;
  private state: State;

  constructor(private readonly machine: Machine) {
    this.listeners = new Listeners(machine, 'dlpPermission', ['openDLPFile']);
    machine.ledger.include(() => Array<string>(this.listeners.count).fill('openDLPFile listener'));
    this.record = new SystemRecord(join(machine.dataDir, 'system', 'dlp.json'), stateSchema);
    this.state = this.record.read() ?? { config: '', visits: [], retained: [] };
  }

  get config(): string {
    return this.state.config;
  }

  set config(config: string) {
    this.change({ config });
  }

  get retained(): Readonly<State['retained']> {
    return this.state.retained;
  }

  /** The record's time is in milliseconds. Despite its declaration, the event's is a bigint of seconds. */
  noteVisit(uri: string): void {
    const now = this.machine.clock.now();
    this.change({ visits: [...this.state.visits.filter((visit) => visit.uri !== uri), { uri, lastOpenTime: now }] });
    this.listeners.emit('openDLPFile', { uri, lastOpenTime: BigInt(Math.floor(now / 1000)) });
  }

  /** The service forgets each record as it hands it over. */
  takeVisits(): dlpPermission.AccessedDLPFileInfo[] {
    const { visits } = this.state;
    this.change({ visits: [] });
    return visits;
  }

  /** Read-only files share a sandbox. Any other file has its own. */
  indexFor(uri: string, readOnly: boolean): number {
    const kept = this.retained.find((one) => one.readOnly === readOnly && (readOnly || one.docUris.includes(uri)));
    if (kept && !this.running.has(kept.appIndex)) {
      return kept.appIndex;
    }
    const fresh = Math.max(0, ...this.running, ...this.retained.map((one) => one.appIndex)) + 1;
    // A sandbox that ended with the device's power is still on the disk.
    this.uninstallUnlessKept(fresh);
    return fresh;
  }

  dataDirOf(appIndex: number): string {
    return join(this.machine.dataDir, 'sandboxes', String(appIndex));
  }

  retain(appIndex: number, readOnly: boolean, uris: string[]): void {
    const before = this.retained.find((one) => one.appIndex === appIndex);
    const docUris = [...new Set([...(before?.docUris ?? []), ...uris])].sort();
    this.change({ retained: [...this.retained.filter((one) => one !== before), { appIndex, readOnly, docUris }] });
  }

  /** Whichever files were named, it lets go of all of one sandbox's, or of all of the app's. */
  cancelRetention(appIndex: number | undefined): void {
    const cancelled = this.retained.filter((one) => appIndex === undefined || one.appIndex === appIndex);
    this.change({ retained: this.retained.filter((one) => !cancelled.includes(one)) });
    cancelled.forEach((one) => this.uninstallUnlessKept(one.appIndex));
  }

  uninstallUnlessKept(appIndex: number): void {
    if (!this.running.has(appIndex) && !this.retained.some((one) => one.appIndex === appIndex)) {
      rmSync(this.dataDirOf(appIndex), { recursive: true, force: true });
    }
  }

  private change(changes: Partial<State>): void {
    this.state = { ...this.state, ...changes };
    this.record.write(this.state);
  }
}
