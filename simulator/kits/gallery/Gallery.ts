import { EventEmitter } from 'node:events';
import { mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import { z } from 'zod';
import type { Machine } from '../../core/Machine';
import { arrives, inBackground } from '../delivery';
import { Disk } from '../files/Disk';
import { SystemRecord } from '../SystemRecord';

export const MEDIA_URI = 'file://media/';

const TEMP_LIFE_MS = 24 * 3600 * 1000;
const TEMP_LIMIT = 100;
const TEMP_KEPT = 50;

const rowSchema = z.object({
  id: z.int(),
  displayName: z.string().regex(/^[^/]+\.\w+$/),
  type: z.enum(['image', 'video']),
  addedAt: z.number(),
  /** Made by the app under test, and so within its reach without a permission. */
  own: z.boolean(),
  /** Captured but never saved. */
  temp: z.boolean(),
});
const indexSchema = z.object({ nextId: z.int(), rows: z.array(rowSchema) });

type Row = z.infer<typeof rowSchema>;

export interface Asset extends Row {
  uri: string;
  hostPath: string;
  /** False while the file holds the quick image of a two-stage photo. */
  final: boolean;
}

/** With a `secondStage`, `jpeg` is the quick image and is replaced later. */
export interface StagedJpeg {
  jpeg: Uint8Array;
  secondStage?: () => Promise<Uint8Array>;
}

/** The media library: real files under the data folder, and an index of them. */
export class Gallery {
  readonly events = new EventEmitter<{ final: [Asset] }>().setMaxListeners(0);
  private readonly record: SystemRecord<z.infer<typeof indexSchema>>;
  private assets: Asset[];
  private nextId: number;

  constructor(private readonly machine: Machine) {
    this.record = new SystemRecord(join(machine.dataDir, 'gallery', 'index.json'), indexSchema);
    const { nextId, rows } = this.record.read() ?? { nextId: 1, rows: [] };
    this.nextId = nextId;
    this.assets = rows.map((row) => this.assetOf(row));
    this.tidy();
  }

  /** What the user sees in the gallery, oldest first. */
  list(): Asset[] {
    return this.assets.filter((asset) => !asset.temp);
  }

  unsaved(): Asset[] {
    return this.assets.filter((asset) => asset.temp);
  }

  findOwn(uri: string): Asset | undefined {
    return this.assets.find((asset) => asset.own && asset.uri === uri);
  }

  /** Undefined when the disk is full. */
  add(row: Omit<Row, 'id' | 'addedAt'>, bytes: Uint8Array): Asset | undefined {
    const asset = this.assetOf({ ...row, id: this.nextId++, addedAt: this.machine.clock.now() });
    if (!this.store(asset, bytes)) {
      return undefined;
    }
    this.assets.push(asset);
    this.tidy();
    return asset;
  }

  /** A temporary asset for a capture. */
  addCapture({ jpeg, secondStage }: StagedJpeg): Asset | undefined {
    const [date, time] = new Date(this.machine.clock.now())
      .toISOString()
      .replace(/[-:.Z]/g, '')
      .split('T');
    const asset = this.add({ displayName: `IMG_${date}_${time}.jpg`, type: 'image', own: true, temp: true }, jpeg);
    if (asset && secondStage) {
      asset.final = false;
      inBackground(this.machine, this.finish(asset, secondStage));
    }
    return asset;
  }

  save(asset: Asset): void {
    asset.temp = false;
    this.writeIndex();
  }

  /** Replaces the bytes, which ends any second stage. False when the disk is full. */
  replace(asset: Asset, bytes: Uint8Array): boolean {
    const stored = this.store(asset, bytes);
    asset.final ||= stored;
    return stored;
  }

  remove(asset: Asset): void {
    this.machine.service(Disk).giveBack(sizeOf(asset));
    rmSync(dirname(asset.hostPath), { recursive: true, force: true });
    this.assets = this.assets.filter((other) => other !== asset);
    this.writeIndex();
  }

  private async finish(asset: Asset, secondStage: () => Promise<Uint8Array>): Promise<void> {
    if (await arrives(this.machine, 'media.secondStage', asset.uri)) {
      const bytes = await secondStage();
      // A machine that was switched off meanwhile has no timers, and so never writes to its folder again.
      await this.machine.clock.delay(0);
      if (this.assets.includes(asset) && !asset.final && this.replace(asset, bytes)) {
        this.events.emit('final', asset);
      }
    }
  }

  private store(asset: Asset, bytes: Uint8Array): boolean {
    if (!this.machine.service(Disk).claim(bytes.length - sizeOf(asset))) {
      return false;
    }
    mkdirSync(dirname(asset.hostPath), { recursive: true });
    const draft = join(dirname(asset.hostPath), '.draft');
    writeFileSync(draft, bytes);
    renameSync(draft, asset.hostPath);
    return true;
  }

  private tidy(): void {
    const unsaved = this.unsaved();
    const surplus = unsaved.length > TEMP_LIMIT ? unsaved.slice(0, -TEMP_KEPT) : [];
    const expired = unsaved.filter((asset) => this.machine.clock.now() - asset.addedAt > TEMP_LIFE_MS);
    new Set([...surplus, ...expired]).forEach((asset) => this.remove(asset));
    this.writeIndex();
  }

  private writeIndex(): void {
    this.record.write({ nextId: this.nextId, rows: this.assets.map((asset) => rowSchema.parse(asset)) });
  }

  private assetOf(row: Row): Asset {
    const names = [parse(row.displayName).name, row.displayName].map(encodeURIComponent).join('/');
    const hostPath = join(this.machine.dataDir, 'gallery', String(row.id), row.displayName);
    return { ...row, uri: `${MEDIA_URI}Photo/${row.id}/${names}`, hostPath, final: true };
  }
}

export function sizeOf(asset: Asset): number {
  return statSync(asset.hostPath, { throwIfNoEntry: false })?.size ?? 0;
}
