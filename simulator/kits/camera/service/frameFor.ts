import type { Frame } from '../../../core/Surfaces';
import type { StreamProfile } from '../../../devices/DeviceProfile';
import { cameraFrame } from '../../../scenes/exposure';
import type { SceneView } from '../../../scenes/Scene';
import type { CaptureSession } from './CaptureSession';

export type Transform = Pick<Frame, 'rotation' | 'mirrored'>;

const BYTES_PER_PIXEL = { RGBA: 4, NV21: 1, P010: 2, P010_CRCB: 2, JPEG: 1 };

/** One buffer of a stream, laid out as this camera's driver does it. */
export function frameFor(
  session: CaptureSession,
  view: SceneView,
  profile: StreamProfile,
  uptimeMs: number,
  transform: Transform,
): Frame {
  const { profile: camera, driver } = session.camera;
  const stream = { ...profile, ...transform, rowAlign: camera.rowAlign, timestampNs: Math.round(uptimeMs * 1e6) };
  const frame = cameraFrame(view, session.controls.optics(), stream);
  if (driver.lastRowPadded) {
    return frame;
  }
  const byteLength = frame.byteLength - frame.strideBytes + frame.width * BYTES_PER_PIXEL[frame.format];
  const writeTo = async (buffer: Uint8Array): Promise<void> => {
    const padded = new Uint8Array(frame.byteLength);
    await frame.writeTo(padded);
    buffer.set(padded.subarray(0, byteLength));
  };
  return { ...frame, byteLength, writeTo };
}
