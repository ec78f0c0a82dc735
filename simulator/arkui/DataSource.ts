import { signal } from '@preact/signals-core';
import type { Ledger } from '../core/Ledger';
import { strict } from '../core/strict';

/** The SDK's `IDataSource`. */
export interface AppDataSource {
  totalCount(): number;
  getData(index: number): unknown;
  registerDataChangeListener(listener: object): void;
  unregisterDataChangeListener(listener: object): void;
}

/** A LazyForEach's view of the app's data. It sees a change only when it is told, whatever state the data is in. */
export class DataSource {
  readonly reloads = signal(0);
  private readonly listener: object;

  constructor(
    ledger: Ledger,
    readonly data: AppDataSource,
  ) {
    this.listener = strict(ledger, 'DataChangeListener', {
      onDataReloaded: () => (this.reloads.value = this.reloads.peek() + 1),
    });
    data.registerDataChangeListener(this.listener);
  }

  close(): void {
    this.data.unregisterDataChangeListener(this.listener);
  }
}
