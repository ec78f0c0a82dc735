import type { Machine } from '../../../core/Machine';
import type { Box } from '../../../core/World';
import type { CameraProfile, DriverProfile } from '../../../devices/DeviceProfile';
import type { Optics } from '../../../scenes/framing';
import type { SceneView } from '../../../scenes/Scene';

/** One camera behind the service, with the world that it looks at. */
export interface Camera {
  profile: CameraProfile;
  driver: DriverProfile;
  twoStagePhoto: boolean;
  /** It belongs to a paired device. */
  remote: boolean;
  view(): SceneView;
  faces(): readonly Box[];
  /** Degrees clockwise by which the device that carries it is turned. */
  held(): number;
}

export function localCameras(machine: Machine): Camera[] {
  const { cameras, driver, twoStagePhoto, sceneFaces } = machine.device;
  return cameras.map((profile) => ({
    profile,
    driver,
    twoStagePhoto,
    remote: false,
    view: () => machine.scene.viewAt(machine.clock.uptime()),
    faces: () => [...sceneFaces, ...machine.world.faces.peek()],
    held: () => machine.world.held.peek(),
  }));
}

export function opticsOf(camera: Camera, zoom: number, gain: number): Optics {
  const { orientation, position, connection } = camera.profile;
  const facing = connection === 'usb' ? 'unspecified' : position;
  return { sensorOrientation: orientation, facing, held: camera.held(), zoom, gain };
}
