import { EventEmitter } from 'node:events';
import type { Machine } from '../../../core/Machine';
import type { Camera } from './Camera';
import { demand, SERVICE_FATAL } from './CameraError';
import type { CameraService } from './CameraService';

/** One use of one camera. Once closed, by the app or by the service, it never opens again. */
export class Input {
  readonly events = new EventEmitter<{ failed: [code: number] }>();
  private state: 'new' | 'open' | 'closed' = 'new';
  private readonly letGo: () => void;

  constructor(
    machine: Machine,
    private readonly service: CameraService,
    readonly camera: Camera,
  ) {
    this.letGo = machine.ledger.take('camera.CameraInput');
  }

  get isOpen(): boolean {
    return this.state === 'open';
  }

  open(): void {
    demand(this.state === 'new', SERVICE_FATAL, 'the input was opened or closed before');
    this.service.admit(this);
    this.state = 'open';
  }

  close(): void {
    this.interrupt();
    this.state = 'closed';
    this.letGo();
  }

  /** The service closes the device. Without a code, the app is not told. */
  interrupt(code?: number): void {
    if (this.isOpen) {
      this.state = 'closed';
      if (code !== undefined) {
        this.events.emit('failed', code);
      }
      this.service.closed(this);
    }
  }
}
