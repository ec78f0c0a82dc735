import type { Pixels } from '../core/Pixels';

/** One moment of the upright world in front of the camera. */
export interface SceneView {
  pixels: Pixels;
  /** Hand shake, as a fraction of the picture's width and height. */
  shiftX: number;
  shiftY: number;
}

export interface Scene {
  /** The same `pixels` object comes back for as long as the picture has not changed. */
  viewAt(uptimeMs: number): SceneView;
  close(): Promise<void>;
}
