import { EventEmitter } from 'node:events';
import type { Machine } from '../../../core/Machine';
import type { CameraProfile, StreamProfile } from '../../../devices/DeviceProfile';
import { quarterTurn } from '../../../scenes/framing';
import type { SceneView } from '../../../scenes/Scene';
import { demand, INVALID_ARGUMENT, SERVICE_FATAL } from './CameraError';
import type { CaptureSession } from './CaptureSession';
import { frameFor, type Transform } from './frameFor';
import { lists, Output } from './Output';

export class PreviewOutput extends Output {
  readonly letter = 'P';
  readonly events = new EventEmitter<{ frameStart: [] }>();
  private rotation: number | undefined;
  private announced = false;

  /** Without a surface, it is a deferred preview. */
  constructor(
    machine: Machine,
    readonly profile: StreamProfile,
    private surfaceId: string | undefined,
  ) {
    super(machine, 'PreviewOutput');
  }

  isOfferedBy(camera: CameraProfile): boolean {
    return lists(camera.preview, this.profile);
  }

  override configured({ camera: { driver } }: CaptureSession): void {
    demand(this.surfaceId ?? driver.fastStart, SERVICE_FATAL, 'the driver takes no stream without a surface');
    this.announced = false;
    if (driver.queueSize !== undefined) {
      this.machine.surfaces.find(this.surfaceId ?? '')?.setQueueSize?.(driver.queueSize);
    }
  }

  override onFrame(view: SceneView, session: CaptureSession): void {
    const consumer = this.machine.surfaces.find(this.surfaceId ?? '');
    if (consumer) {
      consumer.accept(frameFor(session, view, this.profile, this.machine.clock.uptime(), this.transform(session)));
      if (!this.announced) {
        this.announced = true;
        this.events.emit('frameStart');
      }
    }
  }

  addDeferredSurface(surfaceId: string): void {
    demand(this.machine.surfaces.find(surfaceId), INVALID_ARGUMENT, 'there is no such surface');
    this.surfaceId = surfaceId;
  }

  setPreviewRotation(degrees: number): void {
    demand(this.session?.input, SERVICE_FATAL, 'the output is in no session');
    this.rotation = degrees;
  }

  private transform({ camera: { profile } }: CaptureSession): Transform {
    const mirrored = profile.position === 'front';
    const { width, height } = this.machine.device.screen;
    if (width > height) {
      return { rotation: 0, mirrored };
    }
    // For a front camera the service exchanges 0 and 180, and leaves 90 and 270.
    const asked = this.rotation !== undefined && mirrored ? 180 - this.rotation : this.rotation;
    return { rotation: quarterTurn(asked ?? profile.orientation), mirrored };
  }
}
