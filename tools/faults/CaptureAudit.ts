import { existsSync, readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { Gallery, Log, Sandbox } from '../../simulator/kits';
import type { Machine } from '../../simulator/core/Machine';

interface Kind {
  name: string;
  /** The call that the simulator counts once for each capture that it has accepted. */
  acceptedBy: string;
  file: RegExp;
  report: RegExp;
}

const KEPT_NAME = /_[\da-f]{8}\.\w+$/;

const KINDS: Kind[] = [
  {
    name: 'photo',
    acceptedBy: 'camera.deliverPhoto',
    file: /\.(jpg|photo)$/,
    report: /^notice: (photo(Late|Failed|Lost|RouteChanged)|document(Failed|StorageFull))$/,
  },
  { name: 'video', acceptedBy: 'media.AVRecorder.start', file: /\.mp4$/, report: /^notice: videoFailed$/ },
];

/** Checks that each capture that the platform accepted became a file, or that the user was told afterwards. */
export class CaptureAudit {
  private readonly accounts = KINDS.map((kind) => ({ kind, accepted: 0, open: 0 }));
  private readonly files = new Set<string>();
  private readonly lines = new WeakSet<object>();

  constructor(private readonly machine: Machine) {}

  get accepted(): number {
    return this.accounts.reduce((sum, { accepted }) => sum + accepted, 0);
  }

  /** What is neither stored nor reported so far. Call it after each action, as the user may delete a file. */
  update(): string[] {
    const lines = this.machine.service(Log).lines.filter((line) => !this.lines.has(line) && this.lines.add(line));
    for (const account of this.accounts) {
      const accepted = this.machine.calls.count(account.kind.acceptedBy);
      account.open += accepted - account.accepted;
      account.accepted = accepted;
    }
    const files = this.accounts.some(({ open }) => open > 0) ? this.newFiles() : [];
    for (const account of this.accounts) {
      const { file, report } = account.kind;
      const stored = files.filter((name) => file.test(name)).length;
      // One notice speaks for all that are under way.
      account.open = lines.some(({ text }) => report.test(text)) ? 0 : Math.max(0, account.open - stored);
    }
    return this.accounts.filter(({ open }) => open > 0).map(({ kind, open }) => `${open} ${kind.name}`);
  }

  private newFiles(): string[] {
    const sandbox = this.machine.service(Sandbox);
    const folder = sandbox.hostPath(sandbox.filesDir);
    const own = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [];
    const inGallery = this.machine.service(Gallery).list();
    return [
      // A kept file that the user then saves has the same name in the gallery, and counts once.
      ...own.map((path) => (path.startsWith('kept-') ? basename(path) : path)),
      ...inGallery.map(({ id, displayName }) => (KEPT_NAME.test(displayName) ? displayName : `${id}/${displayName}`)),
    ].filter((name) => !this.files.has(name) && this.files.add(name));
  }
}
