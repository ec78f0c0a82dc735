import { EventEmitter } from 'node:events';
import type { Machine } from '../../../core/Machine';
import type { Pixels } from '../../../core/Pixels';
import type { Frame } from '../../../core/Surfaces';
import type { CameraProfile, PhotoRoute, StreamProfile } from '../../../devices/DeviceProfile';
import { arrives, inBackground } from '../../delivery';
import { type Asset, Gallery, type StagedJpeg } from '../../gallery/Gallery';
import { demand, NOT_ALLOWED, NOT_RUNNING, SERVICE_FATAL } from './CameraError';
import type { CaptureSession } from './CaptureSession';
import { type CaptureSetting, Exposure } from './Exposure';
import { lists, Output } from './Output';

/** By how much the sides of the early images are shorter than the photo's. */
const QUICK_IMAGE = 4;
const THUMBNAIL = 8;

interface PhotoEvents {
  captureStart: [captureId: number];
  captureEnd: [captureId: number];
  captureReady: [];
  failed: [code: number];
  quickThumbnail: [Pixels];
  asset: [Asset];
  jpeg: [Uint8Array];
  proxy: [StagedJpeg, Pixels];
}

export class PhotoOutput extends Output {
  readonly letter = 'S';
  readonly events = new EventEmitter<PhotoEvents>();
  quickThumbnails = false;
  defersToProxies = false;
  private makesAssets = false;
  private isExposing = false;
  private captures = 0;

  /** With a surface, photos go there and no listener hears of them. */
  constructor(
    machine: Machine,
    readonly profile: StreamProfile,
    private readonly surfaceId?: string,
  ) {
    super(machine, 'PhotoOutput');
  }

  isOfferedBy(camera: CameraProfile): boolean {
    return lists(camera.photo, this.profile);
  }

  isMirrorSupported(): boolean {
    return this.session?.camera.profile.mirror ?? false;
  }

  /** Somebody listens for assets. After the commit, that costs the session its streams for a moment. */
  deliverAssets(): void {
    if (!this.makesAssets && this.session?.isCommitted) {
      this.session.reconfigure();
    }
    this.makesAssets = true;
  }

  capture(setting: CaptureSetting = {}): void {
    const { session } = this;
    demand(session?.isCommitted, NOT_RUNNING, 'the session is not committed');
    demand(session.input?.isOpen && !this.isReleased, SERVICE_FATAL, 'the stream is closed');
    demand(!(session.camera.driver.captureReady && this.isExposing), NOT_ALLOWED, 'the driver is not ready');
    const at = new Date(this.machine.clock.now());
    const exposure = new Exposure(session.camera, session.controls, setting, this.profile, at);
    inBackground(this.machine, this.report(++this.captures, session));
    inBackground(this.machine, this.deliver(exposure, session));
    if (this.quickThumbnails) {
      inBackground(this.machine, this.sendThumbnail(exposure));
    }
  }

  private async report(captureId: number, session: CaptureSession): Promise<void> {
    this.isExposing = true;
    const sendsEvents = await arrives(this.machine, 'camera.captureEvents');
    if (sendsEvents) {
      this.events.emit('captureStart', captureId);
    }
    await arrives(this.machine, 'camera.exposure');
    this.isExposing = false;
    if (sendsEvents) {
      this.events.emit('captureEnd', captureId);
      if (session.camera.driver.captureReady) {
        this.events.emit('captureReady');
      }
    }
  }

  private async sendThumbnail(exposure: Exposure): Promise<void> {
    const [pixels, comes] = await Promise.all([
      exposure.pixels(THUMBNAIL),
      arrives(this.machine, 'camera.quickThumbnail'),
    ]);
    if (comes && this.isLive()) {
      this.events.emit('quickThumbnail', pixels);
    }
  }

  private async deliver(exposure: Exposure, { camera }: CaptureSession): Promise<void> {
    const route = this.route();
    const staged = camera.twoStagePhoto && (route === 'photoAssetAvailable' || route === 'proxy');
    const [jpeg, thumbnail, comes] = await Promise.all([
      exposure.jpeg(staged ? QUICK_IMAGE : 1),
      route === 'proxy' ? exposure.pixels(QUICK_IMAGE) : undefined,
      arrives(this.machine, 'camera.deliverPhoto', route),
    ]);
    // A machine that was switched off meanwhile has no timers, and so delivers nothing.
    await this.machine.clock.delay(0);
    if (!comes || !this.isLive() || camera.driver.silentRoutes.some((silent) => silent === route)) {
      return;
    }
    const photo = { jpeg, secondStage: staged ? () => exposure.jpeg() : undefined };
    if (thumbnail) {
      this.events.emit('proxy', photo, thumbnail);
    } else if (route === 'photoAvailable') {
      this.events.emit('jpeg', jpeg);
    } else if (route === 'receiver') {
      this.machine.surfaces.find(this.surfaceId ?? '')?.accept(this.frameOf(jpeg));
    } else {
      const asset = this.machine.service(Gallery).addCapture(photo);
      void (asset ? this.events.emit('asset', asset) : this.events.emit('failed', SERVICE_FATAL));
    }
  }

  private route(): PhotoRoute | 'proxy' {
    if (this.surfaceId !== undefined) {
      return 'receiver';
    }
    if (this.makesAssets) {
      return 'photoAssetAvailable';
    }
    return this.defersToProxies ? 'proxy' : 'photoAvailable';
  }

  /** A photo on its way is lost with its stream. */
  private isLive(): boolean {
    return !this.isReleased && (this.session?.input?.isOpen ?? false);
  }

  private frameOf(jpeg: Uint8Array): Frame {
    return {
      ...this.profile,
      format: 'JPEG',
      strideBytes: this.profile.width,
      byteLength: jpeg.length,
      timestampNs: Math.round(this.machine.clock.uptime() * 1e6),
      rotation: 0,
      mirrored: false,
      writeTo: (buffer) => Promise.resolve(buffer.set(jpeg)),
      rgba: () => Promise.reject(new Error('A photo stream cannot be shown')),
    };
  }
}
