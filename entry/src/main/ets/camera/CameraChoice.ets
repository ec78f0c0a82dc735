import { CameraInfo, hostOf, isRemote } from './CameraInfo';

/**
 * The wanted camera if it is there, else one that faces the same way, else the main one. Another device's
 * camera runs only when it was asked for.
 */
export function chooseCamera(cameras: CameraInfo[], wanted: CameraInfo | undefined): CameraInfo | undefined {
  const local = cameras.filter((info) => !isRemote(info.device));
  return (
    cameras.find((info) => info.id === wanted?.id) ??
    local.find((info) => info.facing === wanted?.facing) ??
    local.find((info) => info.facing === 'back') ??
    local[0]
  );
}

function stopOf(info: CameraInfo): string {
  return hostOf(info) ?? (info.facing === 'external' ? info.id : info.facing);
}

/** What the switch button steps through: the main lens of each side, every plugged camera, and each peer once. */
export function switchStops(cameras: CameraInfo[]): CameraInfo[] {
  const stops = cameras.filter((info) => info === cameras.find((other) => stopOf(other) === stopOf(info)));
  return stops.length > 1 ? stops : cameras;
}

export function nextCamera(cameras: CameraInfo[], current: CameraInfo): CameraInfo {
  const stops = switchStops(cameras);
  const stop = stops.find((info) => info.id === current.id) ?? stops.find((info) => stopOf(info) === stopOf(current));
  return stops[(stops.indexOf(stop ?? current) + 1) % stops.length];
}
