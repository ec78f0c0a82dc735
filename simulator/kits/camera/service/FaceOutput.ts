import { EventEmitter } from 'node:events';
import type { Machine } from '../../../core/Machine';
import type { CameraProfile } from '../../../devices/DeviceProfile';
import { type Rect, sensorRect } from '../../../scenes/framing';
import type { SceneView } from '../../../scenes/Scene';
import type { CaptureSession } from './CaptureSession';
import { Output } from './Output';

/** The metadata stream. It is silent while there is no face. */
export class FaceOutput extends Output {
  readonly letter = '';
  readonly profile = undefined;
  readonly events = new EventEmitter<{ faces: [Rect[]] }>();

  constructor(machine: Machine) {
    super(machine, 'MetadataOutput');
  }

  isOfferedBy(camera: CameraProfile): boolean {
    return camera.faces;
  }

  override onFrame(view: SceneView, { camera, controls, outputs }: CaptureSession): void {
    const preview = outputs.find((output) => output.letter === 'P')?.profile;
    const seen = camera.faces().flatMap(({ left, top, width, height }) => {
      return (preview && sensorRect(view, controls.optics(), preview, { x: left, y: top, width, height })) ?? [];
    });
    if (seen.length > 0) {
      this.events.emit(
        'faces',
        seen.map((box) => reported(box, camera.profile.position === 'front')),
      );
    }
  }
}

/** The framework turns each box as if for an upright phone, whatever the sensor's orientation. */
function reported({ x, y, width, height }: Rect, front: boolean): Rect {
  return { x: 1 - y - height, y: front ? 1 - x - width : x, width: height, height: width };
}
