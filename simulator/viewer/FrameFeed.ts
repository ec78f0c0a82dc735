import sharp from 'sharp';
import { XComponent } from '../arkui/components/XComponent';
import type { Stage } from '../arkui/Stage';
import type { Frame } from '../core/Surfaces';
import type { ToBrowser } from './protocol';

// A device is shown no taller than a desktop's window.
const LONGEST_SIDE = 960;

/** Sends one browser the newest frame of each surface. One is under way at a time, so a slow browser gets fewer. */
export class FrameFeed {
  private underWay = false;
  private readonly sent = new WeakMap<XComponent, { frame: Frame; turn: number }>();
  private turn = 0;

  constructor(private readonly send: (message: ToBrowser | Buffer) => void) {}

  acknowledge(): void {
    this.underWay = false;
  }

  async sendNext(stage: Stage): Promise<void> {
    const surfaces = this.underWay ? [] : stage.root.drawnNodes.filter((node) => node instanceof XComponent);
    const waited = (node: XComponent): number => this.turn - (this.sent.get(node)?.turn ?? 0);
    const changed = surfaces.filter((node) => node.surface.latest !== this.sent.get(node)?.frame);
    const node = changed.sort((a, b) => waited(b) - waited(a)).at(0);
    const frame = node?.surface.latest;
    if (!node || !frame) {
      return;
    }
    this.underWay = true;
    this.sent.set(node, { frame, turn: ++this.turn });
    try {
      const sideOnScreen = Math.max(node.frame.width, node.frame.height) * stage.density;
      const picture = await encode(frame, sideOnScreen, node.isBlended);
      this.send({ type: 'frame', key: node.key, rotation: frame.rotation, mirrored: frame.mirrored });
      this.send(picture);
    } catch (error) {
      this.underWay = false;
      throw error;
    }
  }
}

async function encode(frame: Frame, sideOnScreen: number, withAlpha: boolean): Promise<Buffer> {
  const scale = Math.min(1, Math.min(sideOnScreen, LONGEST_SIDE) / Math.max(frame.width, frame.height));
  const [width, height] = [frame.width, frame.height].map((side) => Math.max(1, Math.round(side * scale)));
  const rgba = await frame.rgba(width, height);
  const raw = sharp(rgba, { raw: { width, height, channels: 4 } });
  return (withAlpha ? raw.png({ compressionLevel: 1 }) : raw.jpeg({ quality: 80, optimiseCoding: false })).toBuffer();
}
