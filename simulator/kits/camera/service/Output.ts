import type { Machine } from '../../../core/Machine';
import type { CameraProfile, StreamProfile } from '../../../devices/DeviceProfile';
import type { SceneView } from '../../../scenes/Scene';
import type { CaptureSession } from './CaptureSession';

/** One stream of a session. */
export abstract class Output {
  /** Its letter in a device file's stream sets. */
  abstract readonly letter: 'P' | 'S' | 'V' | '';
  /** Undefined for a stream without pixels. */
  abstract readonly profile: StreamProfile | undefined;
  session: CaptureSession | undefined;
  isReleased = false;
  private readonly letGo: () => void;

  constructor(
    protected readonly machine: Machine,
    kind: string,
  ) {
    this.letGo = machine.ledger.take(`camera.${kind}`);
  }

  abstract isOfferedBy(camera: CameraProfile): boolean;

  /** The session was committed. */
  configured?(session: CaptureSession): void;

  /** The sensor has a new picture. */
  onFrame?(view: SceneView, session: CaptureSession): void;

  release(): void {
    this.isReleased = true;
    this.letGo();
  }
}

export function lists(offered: StreamProfile[], { width, height, format }: StreamProfile): boolean {
  return offered.some((one) => one.width === width && one.height === height && one.format === format);
}
