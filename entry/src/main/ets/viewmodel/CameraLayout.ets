import { Box, Extent, fitInside } from '../platform/Geometry';
import { Insets } from '../platform/AppWindow';

/** Depths in vp, across the bars. */
const TOOLS_DEPTH = 56;
const ZOOM_DEPTH = 56;
const SHUTTER_DEPTH = 96;
const MODES_DEPTH = 48;
/** Mode names are not turned, so a column of them is wider than a row of them is tall. */
const MODES_DEPTH_WIDE = 80;

export interface CameraLayout {
  /** The bars stand at the sides, not above and below. */
  wide: boolean;
  viewfinder: Box;
  tools: Box;
  zoom: Box;
  modes: Box;
  shutter: Box;
  /** The dark ground under the modes and the shutter, out to the window's edge. */
  deck: Box;
  /** All of the window between the tools and the modes. */
  between: Box;
  /** The part of the viewfinder that no bar covers. */
  clear: Box;
  /** `clear`, grown to the window's sides and up to the zoom buttons, for controls that a small picture cannot hold. */
  roomy: Box;
}

function transposed(box: Box): Box {
  return { x: box.y, y: box.x, width: box.height, height: box.width };
}

function tallLayout(screen: Extent, insets: Insets, shape: Extent, modesDepth: number): CameraLayout {
  const across = screen.width - insets.left - insets.right;
  const bar = (y: number, height: number): Box => ({ x: insets.left, y, width: across, height });
  const tools = bar(insets.top, TOOLS_DEPTH);
  const shutter = bar(screen.height - insets.bottom - SHUTTER_DEPTH, SHUTTER_DEPTH);
  const modes = bar(shutter.y - modesDepth, modesDepth);
  const deck: Box = { x: 0, y: modes.y, width: screen.width, height: screen.height - modes.y };
  const size = fitInside(shape, screen);
  const top = tools.y + tools.height;
  // Centred between the bars where it fits. A taller one hangs from the tools, and the controls lie over it.
  const spare = modes.y - top - size.height;
  const y = spare >= 0 ? top + spare / 2 : Math.min(top, screen.height - size.height);
  const viewfinder: Box = { x: (screen.width - size.width) / 2, y, width: size.width, height: size.height };
  // The zoom buttons lie wholly on the picture or wholly below it.
  const edge = y + size.height;
  const zoom = bar((edge > modes.y - ZOOM_DEPTH ? Math.min(edge, modes.y) : modes.y) - ZOOM_DEPTH, ZOOM_DEPTH);
  const clearTop = Math.max(y, top);
  const clearHeight = Math.max(0, Math.min(edge, zoom.y) - clearTop);
  const clear: Box = { x: viewfinder.x, y: clearTop, width: size.width, height: clearHeight };
  const roomy = bar(clearTop, Math.max(0, zoom.y - clearTop));
  return { wide: false, viewfinder, tools, zoom, modes, shutter, deck, between: bar(top, modes.y - top), clear, roomy };
}

/** Places the whole frame, never cropped or stretched, and the bars. A wide window is a tall one on its side. */
export function layOut(screen: Extent, insets: Insets, shape: Extent): CameraLayout {
  if (screen.width <= screen.height) {
    return tallLayout(screen, insets, shape, MODES_DEPTH);
  }
  const tall = tallLayout(
    { width: screen.height, height: screen.width },
    { top: insets.left, bottom: insets.right, left: insets.top, right: insets.bottom },
    { width: shape.height, height: shape.width },
    MODES_DEPTH_WIDE,
  );
  return {
    wide: true,
    viewfinder: transposed(tall.viewfinder),
    tools: transposed(tall.tools),
    zoom: transposed(tall.zoom),
    modes: transposed(tall.modes),
    shutter: transposed(tall.shutter),
    deck: transposed(tall.deck),
    between: transposed(tall.between),
    clear: transposed(tall.clear),
    roomy: transposed(tall.roomy),
  };
}
