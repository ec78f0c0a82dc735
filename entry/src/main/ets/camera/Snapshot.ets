import { camera } from '@kit.CameraKit';
import { image } from '@kit.ImageKit';
import { Orientation } from '../platform/Geometry';
import { attemptAsync } from '../platform/Log';
import { orientedPicture, Picture } from '../platform/Picture';
import { within } from '../platform/Time';

/** The user is waiting on a tap, so a slow snapshot is given up. */
const SNAPSHOT_LIMIT_MS = 400;

/** The last frame on a surface. It comes as the sensor gave it, and is turned here. */
export async function takeSnapshot(
  surfaceId: string,
  size: camera.Size,
  orientation: Orientation,
): Promise<Picture | undefined> {
  const region: image.Region = { x: 0, y: 0, size: { width: size.width, height: size.height } };
  const taking = attemptAsync(
    'taking a snapshot',
    async (): Promise<Picture> =>
      orientedPicture(await image.createPixelMapFromSurface(surfaceId, region), orientation),
  );
  const picture = await attemptAsync('waiting for a snapshot', () => within(SNAPSHOT_LIMIT_MS, 'a snapshot', taking));
  if (picture === undefined) {
    taking.then((late) => late?.release());
  }
  return picture;
}
