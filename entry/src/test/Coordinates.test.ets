import { camera } from '@kit.CameraKit';
import { describe, expect, it } from '@ohos/hypium';
import {
  captureRotation,
  faceToView,
  sensorToView,
  viewOrientation,
  viewToFocusPoint,
  viewToSensor,
} from '../main/ets/camera/Coordinates';
import { Box, Orientation, Point } from '../main/ets/platform/Geometry';
import { cameraAt, front, rear, usb } from './Cameras';
import { firstFailure } from './Seeded';

const TURNS: number[] = [0, 90, 180, 270];

export default function coordinatesTests(): void {
  describe('Coordinates', () => {
    it('leavesTheSensorsOwnTurnToTheService', 0, () => {
      expect(TURNS.map((held) => captureRotation(rear(), held))).assertDeepEquals([0, 90, 180, 270]);
      expect(TURNS.map((held) => captureRotation(front(), held))).assertDeepEquals([0, 270, 180, 90]);
    });

    it('doesNotTurnAnExternalCameraWithTheDevice', 0, () => {
      const remote = cameraAt(
        'peer',
        camera.CameraPosition.CAMERA_POSITION_FRONT,
        270,
        camera.ConnectionType.CAMERA_CONNECTION_REMOTE,
      );
      expect(TURNS.map((held) => captureRotation(usb(), held))).assertDeepEquals([0, 0, 0, 0]);
      expect(TURNS.map((held) => captureRotation(remote, held))).assertDeepEquals([270, 270, 270, 270]);
    });

    it('givesThePlatformsFocusPointForBothSides', 0, () => {
      const expected: Point = { x: 0.125, y: 0.75 };
      expect(viewToFocusPoint({ x: 0.25, y: 0.125 }, viewOrientation(rear(), 0))).assertDeepEquals(expected);
      expect(viewToFocusPoint({ x: 0.25, y: 0.125 }, viewOrientation(front(), 0))).assertDeepEquals(expected);
    });

    it('turnsFaceBoxesWithTheDisplay', 0, () => {
      const face: camera.Rect = { topLeftX: 0.125, topLeftY: 0.25, width: 0.25, height: 0.5 };
      const upright: Box = { x: 0.125, y: 0.25, width: 0.25, height: 0.5 };
      const sideways: Box = { x: 0.25, y: 0.125, width: 0.5, height: 0.25 };
      expect(faceToView(face, viewOrientation(front(), 0))).assertDeepEquals(upright);
      expect(faceToView(face, viewOrientation(rear(), 90))).assertDeepEquals(sideways);
    });

    it('goesFromSensorToViewAndBack', 0, () => {
      expect(
        firstFailure(100, (random) => {
          const view: Orientation = { turn: random.pick(TURNS), mirrored: random.next() < 0.5 };
          const point: Point = { x: random.next(), y: random.next() };
          const back = viewToSensor(sensorToView(point, view), view);
          return Math.hypot(back.x - point.x, back.y - point.y) < 1e-9 ? '' : 'the point moved';
        }),
      ).assertEqual('');
    });
  });
}
