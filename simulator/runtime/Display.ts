import { computed, type ReadonlySignal } from '@preact/signals-core';
import type { Rect } from '../arkui/layout/geometry';
import type { Machine } from '../core/Machine';
import type { QuarterTurn } from '../core/World';
import type { ScreenProfile } from '../devices/DeviceProfile';

/** The panel in use, with its width and height as the UI is turned. */
export type DisplayState = ScreenProfile & { rotation: QuarterTurn };

export class Display {
  readonly state: ReadonlySignal<DisplayState>;

  constructor({ device, world }: Machine) {
    const panel = computed(() => (world.folded.value && device.foldedScreen) || device.screen);
    this.state = computed(() => {
      const { width, height } = panel.value;
      const rotation = world.displayRotation.value;
      return { ...panel.value, ...(rotation % 180 !== 0 && { width: height, height: width }), rotation };
    });
  }

  /** Pixels in one vp. */
  get density(): number {
    return this.state.peek().dpi / 160;
  }

  get boundsInVp(): Rect {
    const { width, height } = this.state.peek();
    return { x: 0, y: 0, width: width / this.density, height: height / this.density };
  }
}
