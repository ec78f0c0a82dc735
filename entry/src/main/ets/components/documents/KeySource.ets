/** The keys of a lazy list's items. Each item looks its own data up, so only a change of keys reloads the list. */
export class KeySource implements IDataSource {
  private keys: string[] = [];
  private listeners: DataChangeListener[] = [];

  show(keys: string[]): void {
    if (keys.length !== this.keys.length || keys.some((key, i) => key !== this.keys[i])) {
      this.keys = keys.slice();
      this.listeners.forEach((listener) => listener.onDataReloaded());
    }
  }

  totalCount(): number {
    return this.keys.length;
  }

  getData(index: number): string {
    return this.keys[index];
  }

  registerDataChangeListener(listener: DataChangeListener): void {
    this.listeners.push(listener);
  }

  unregisterDataChangeListener(listener: DataChangeListener): void {
    this.listeners = this.listeners.filter((other) => other !== listener);
  }
}
