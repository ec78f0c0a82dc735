import { CameraInfo } from './CameraInfo';

/** The wanted camera if it is there, else one that faces the same way, else the main one. */
export function chooseCamera(cameras: CameraInfo[], wanted: CameraInfo | undefined): CameraInfo | undefined {
  return (
    cameras.find((info) => info.id === wanted?.id) ??
    cameras.find((info) => info.facing === wanted?.facing) ??
    cameras.find((info) => info.facing === 'back') ??
    cameras[0]
  );
}

/** What the switch button steps through: the main lens of each side, and every external camera. */
export function switchStops(cameras: CameraInfo[]): CameraInfo[] {
  const stops = cameras.filter(
    (info) => info.facing === 'external' || info === cameras.find((other) => other.facing === info.facing),
  );
  return stops.length > 1 ? stops : cameras;
}

export function nextCamera(cameras: CameraInfo[], current: CameraInfo): CameraInfo {
  const stops = switchStops(cameras);
  return stops[(stops.indexOf(chooseCamera(stops, current) ?? current) + 1) % stops.length];
}
