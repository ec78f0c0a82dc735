import type { Machine } from '../../core/Machine';

/** Keeps `world.freeBytes` in step with what is written and deleted. */
export class Disk {
  constructor(private readonly machine: Machine) {}

  /** Takes the space, or returns false and takes none. */
  claim(bytes: number): boolean {
    const free = this.machine.world.freeBytes;
    if (bytes > free.peek()) {
      return false;
    }
    free.value = free.peek() - bytes;
    return true;
  }

  giveBack(bytes: number): void {
    this.claim(-bytes);
  }
}
