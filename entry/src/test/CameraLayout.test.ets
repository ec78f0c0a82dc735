import { describe, expect, it } from '@ohos/hypium';
import { Box, Extent } from '../main/ets/platform/Geometry';
import { Insets } from '../main/ets/platform/AppWindow';
import { layOut } from '../main/ets/viewmodel/CameraLayout';
import { firstFailure } from './Seeded';

const SLACK = 1e-6;

function inside(box: Box, screen: Extent): boolean {
  return (
    box.x >= -SLACK &&
    box.y >= -SLACK &&
    box.x + box.width <= screen.width + SLACK &&
    box.y + box.height <= screen.height + SLACK
  );
}

function overlap(a: Box, b: Box): boolean {
  return (
    Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) > SLACK &&
    Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) > SLACK
  );
}

export default function cameraLayoutTests(): void {
  describe('CameraLayout', () => {
    it('showsTheWholeFrameUnstretchedInAnyWindow', 0, () => {
      expect(
        firstFailure(500, (random) => {
          const screen: Extent = { width: random.between(400, 1600), height: random.between(400, 1600) };
          const shape: Extent = { width: random.between(240, 4000), height: random.between(240, 4000) };
          const insets: Insets = { top: random.between(0, 48), bottom: random.between(0, 48), left: 0, right: 0 };
          const layout = layOut(screen, insets, shape);
          const bars = [layout.tools, layout.zoom, layout.modes, layout.shutter, layout.clear];
          if (Math.abs(layout.viewfinder.width / layout.viewfinder.height - shape.width / shape.height) > SLACK) {
            return 'the picture is stretched';
          }
          if (!bars.concat([layout.viewfinder]).every((box) => inside(box, screen))) {
            return 'a part leaves the window';
          }
          return bars.some((a) => bars.some((b) => a !== b && overlap(a, b))) ? 'two bars overlap' : '';
        }),
      ).assertEqual('');
    });
  });
}
