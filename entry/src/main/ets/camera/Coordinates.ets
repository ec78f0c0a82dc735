import { camera } from '@kit.CameraKit';
import { Box, mirrorIf, Orientation, Point, turnPoint, wrapDegrees } from '../platform/Geometry';
import { CameraInfo, isRemote } from './CameraInfo';

/*
 * Three spaces, each from 0 to 1 with the origin at the top left:
 *   sensor   a frame as the camera delivers it
 *   upright  the frame turned so that the world is the right way up, as in a photo
 *   view     the viewfinder: turned with the display, and mirrored for a front camera
 */

/** From sensor to upright, for a device that is held `held` degrees clockwise. */
export function uprightTurn(info: CameraInfo, held: number): number {
  if (info.facing === 'external') {
    return info.sensorTurn;
  }
  return wrapDegrees(info.facing === 'front' ? info.sensorTurn - held : info.sensorTurn + held);
}

/** From sensor to view. */
export function viewOrientation(info: CameraInfo, displayRotation: number): Orientation {
  return { turn: uprightTurn(info, displayRotation), mirrored: isFrontPositioned(info) };
}

/**
 * What to give `setPreviewRotation`. For a front camera the service exchanges 0 and 180, which suits a sensor
 * at 90 or 270. With one at 0 or 180, the result of `getPreviewRotation` would show the picture upside down.
 */
export function previewRotation(info: CameraInfo, displayRotation: number): number {
  const turn = uprightTurn(info, displayRotation);
  return isFrontPositioned(info) ? wrapDegrees(180 - turn) : turn;
}

/**
 * The `rotation` of a capture. The service adds the sensor's own turn to it, except for a remote camera, so
 * the result of `getPhotoRotation` would count that turn twice on OpenHarmony 5.0.0 and 5.0.1.
 */
export function captureRotation(info: CameraInfo, held: number): number {
  return wrapDegrees(uprightTurn(info, held) - (isRemote(info.device) ? 0 : info.sensorTurn));
}

function isFrontPositioned(info: CameraInfo): boolean {
  return info.facing === 'front' || info.device.cameraPosition === camera.CameraPosition.CAMERA_POSITION_FRONT;
}

export function sensorToView(point: Point, view: Orientation): Point {
  return mirrorIf(view.mirrored, turnPoint(point, view.turn));
}

export function viewToSensor(point: Point, view: Orientation): Point {
  return turnPoint(mirrorIf(view.mirrored, point), wrapDegrees(-view.turn));
}

/** What to pass as a focus or metering point. The framework flips x for a front camera, so that is undone here. */
export function viewToFocusPoint(point: Point, view: Orientation): Point {
  return mirrorIf(view.mirrored, viewToSensor(point, view));
}

/**
 * Places a reported face box in the view. OpenHarmony 5.0.1 reports boxes as an upright phone's preview would
 * show them. For a system that reports sensor coordinates, `reportedIn` becomes no turn and no mirror.
 */
export function faceToView(face: camera.Rect, view: Orientation): Box {
  const reportedIn: Orientation = { turn: view.mirrored ? 270 : 90, mirrored: view.mirrored };
  const place = (x: number, y: number): Point => sensorToView(viewToSensor({ x, y }, reportedIn), view);
  const a = place(face.topLeftX, face.topLeftY);
  const b = place(face.topLeftX + face.width, face.topLeftY + face.height);
  return { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y), width: Math.abs(a.x - b.x), height: Math.abs(a.y - b.y) };
}
