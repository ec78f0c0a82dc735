import type { Machine } from '../../../core/Machine';
import type { CameraProfile, StreamProfile } from '../../../devices/DeviceProfile';
import type { SceneView } from '../../../scenes/Scene';
import { demand, NOT_CONFIGURED, SERVICE_FATAL } from './CameraError';
import type { CaptureSession } from './CaptureSession';
import { frameFor } from './frameFor';
import { lists, Output } from './Output';

/** Unlike a preview, it has to be started by itself, and its frames carry no transform. */
export class VideoOutput extends Output {
  readonly letter = 'V';
  private running = false;

  constructor(
    machine: Machine,
    readonly profile: StreamProfile,
    private readonly surfaceId: string,
  ) {
    super(machine, 'VideoOutput');
  }

  isOfferedBy(camera: CameraProfile): boolean {
    return lists(camera.video, this.profile);
  }

  start(): void {
    demand(this.session?.isCommitted, NOT_CONFIGURED, 'the session is not committed');
    demand(this.session.input?.isOpen && !this.running, SERVICE_FATAL, 'the stream cannot start');
    this.running = true;
  }

  stop(): void {
    demand(this.running, SERVICE_FATAL, 'the stream is not running');
    this.running = false;
  }

  override onFrame(view: SceneView, session: CaptureSession): void {
    if (this.running) {
      const frame = frameFor(session, view, this.profile, this.machine.clock.uptime(), {
        rotation: 0,
        mirrored: false,
      });
      this.machine.surfaces.find(this.surfaceId)?.accept(frame);
    }
  }
}
