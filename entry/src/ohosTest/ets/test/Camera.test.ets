import { camera } from '@kit.CameraKit';
import { afterEach, beforeEach, describe, expect, it } from '@ohos/hypium';
import { CameraInfo } from '../../../main/ets/camera/CameraInfo';
import { captureRotation, uprightTurn } from '../../../main/ets/camera/Coordinates';
import { wrapDegrees } from '../../../main/ets/platform/Geometry';
import { decodePicture } from '../../../main/ets/platform/Picture';
import { CameraRig, listCameras } from './CameraRig';
import { until } from './Waiting';

const TURNS: number[] = [0, 90, 180, 270];
const GRID = 4;

/** The green of a few spots on a photo that has been turned clockwise by `turn`. */
async function spots(jpeg: ArrayBuffer, turn: number): Promise<number[]> {
  const picture = await decodePicture(jpeg, 32);
  try {
    await picture.pixels.rotate(turn);
    const size = (await picture.pixels.getImageInfo()).size;
    const bytes = new Uint8Array(size.width * size.height * 4);
    await picture.pixels.readPixelsToBuffer(bytes.buffer);
    const along = (step: number, length: number): number => Math.floor(((step + 0.5) * length) / GRID);
    return new Array<number>(GRID * GRID)
      .fill(0)
      .map(
        (zero, spot) =>
          bytes[(along(Math.floor(spot / GRID), size.height) * size.width + along(spot % GRID, size.width)) * 4 + 1],
      );
  } finally {
    picture.release();
  }
}

/** The quarter turn that makes `from` look most like `to`. */
async function turnBetween(from: ArrayBuffer, to: ArrayBuffer): Promise<number> {
  const wanted = await spots(to, 0);
  const differences: number[] = [];
  for (const turn of TURNS) {
    differences.push((await spots(from, turn)).reduce((sum, green, spot) => sum + Math.abs(green - wanted[spot]), 0));
  }
  return TURNS[differences.indexOf(Math.min(...differences))];
}

async function photoAsIfHeld(rig: CameraRig, info: CameraInfo, held: number): Promise<ArrayBuffer> {
  const before = rig.photos.jpegs.length;
  const output = rig.photos.output as camera.PhotoOutput;
  await until('the camera to accept a capture', () =>
    output.capture({ rotation: captureRotation(info, held) }).then(
      () => true,
      () => false,
    ),
  );
  await until('the photo', () => rig.photos.jpegs.length > before);
  return rig.photos.jpegs[before];
}

/** Leave the device still, facing a scene that is not symmetric. The camera must already be allowed. */
export default function cameraTests(): void {
  describe('Camera', () => {
    let rig: CameraRig;
    beforeEach(() => {
      rig = new CameraRig();
    });
    afterEach(() => rig.close());

    it('opensOnceWhenThePermissionComesAfterTheSurface', 0, async () => {
      await rig.giveSurface();
      expect(rig.opens).assertEqual(0);
      expect(rig.state.problem).assertEqual('noPermission');
      await rig.permit();
      await until('frames', () => rig.frames > 2);
      expect(rig.opens).assertEqual(1);
    });

    it('opensOnceWhenTheSurfaceComesAfterThePermission', 0, async () => {
      await rig.permit();
      expect(rig.state.phase).assertEqual('starting');
      await rig.giveSurface();
      await until('frames', () => rig.frames > 2);
      expect(rig.opens).assertEqual(1);
    });

    it('turnsEachPhotoByHowTheDeviceIsHeld', 0, async () => {
      await rig.giveSurface();
      await rig.permit();
      for (const facing of new Set(listCameras().map((info) => info.facing))) {
        const info = listCameras().find((candidate) => candidate.facing === facing) as CameraInfo;
        rig.owner.want((wish) => {
          wish.camera = info;
        });
        await rig.owner.settled();
        const upright = await photoAsIfHeld(rig, info, 0);
        const picture = await decodePicture(upright, 32);
        const size = (await picture.pixels.getImageInfo()).size;
        picture.release();
        expect(size.height > size.width).assertEqual(info.sensorTurn % 180 === 90);
        for (const held of TURNS.slice(1)) {
          expect(await turnBetween(upright, await photoAsIfHeld(rig, info, held))).assertEqual(
            wrapDegrees(uprightTurn(info, held) - info.sensorTurn),
          );
        }
      }
    });
  });
}
