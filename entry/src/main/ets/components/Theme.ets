import { Box } from '../platform/Geometry';

/** The smallest side of anything that can be touched, in vp. */
export const TOUCH = 48;

/** How an icon follows the device when it is turned. */
export const TURNING: AnimateParam = { duration: 200, curve: Curve.EaseOut };

/** The direction of a bar, which stands upright in a wide window. */
export function along(wide: boolean): FlexOptions {
  return {
    direction: wide ? FlexDirection.ColumnReverse : FlexDirection.Row,
    justifyContent: FlexAlign.Center,
    alignItems: ItemAlign.Center,
  };
}

export function at(box: Box): Position {
  return { x: box.x, y: box.y };
}

export function extentOf(box: Box): SizeOptions {
  return { width: box.width, height: box.height };
}
