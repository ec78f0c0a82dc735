import type camera from '@ohos.multimedia.camera';
import type { Machine } from '../../core/Machine';
import { photoAssetOf } from '../gallery/PhotoAsset';
import { lendImage, poison } from '../image/Image';
import { pixelMapOf } from '../image/PixelMap';
import { toArrayBuffer } from '../image/sharpPixels';
import type { Listener } from '../Listeners';
import { standIn } from '../standIn';
import { Binding } from './Binding';
import { PhotoProxy } from './PhotoProxy';
import type { Camera } from './service/Camera';
import { demand, NOT_RUNNING } from './service/CameraError';
import type { PhotoOutput } from './service/PhotoOutput';

const DELIVERIES = ['photoAvailable', 'photoAssetAvailable', 'deferredPhotoProxyAvailable'] as const;
const EVENTS = [
  ...DELIVERIES,
  'quickThumbnail',
  'captureStartWithInfo',
  'captureEnd',
  'captureReady',
  'error',
] as const;
type Event = (typeof EVENTS)[number];

/** A PhotoOutput in ArkTS. */
export class PhotoBinding {
  private readonly binding: Binding<Event>;
  private lentBuffer: ArrayBuffer | undefined;

  /** `newest` gives the output that was created last, to which the framework attaches every delivery listener. */
  constructor(
    private readonly machine: Machine,
    private readonly output: PhotoOutput,
    private readonly newest: () => PhotoBinding,
  ) {
    const binding = (this.binding = new Binding(machine, 'PhotoOutput', EVENTS));
    output.events
      .on('captureStart', (captureId) => binding.emit('captureStartWithInfo', { captureId, time: -1 }))
      .on('captureEnd', (captureId) => binding.emit('captureEnd', { captureId, frameCount: 1 }))
      .on('captureReady', () => binding.emit('captureReady'))
      .on('failed', (code) => binding.listeners.post('error', { code }))
      .on('asset', (asset) => this.send('photoAssetAvailable', () => photoAssetOf(machine, asset)))
      .on('jpeg', (jpeg) => this.send('photoAvailable', () => this.photoOf(jpeg)))
      .on('quickThumbnail', (pixels) => this.send('quickThumbnail', () => pixelMapOf(machine, pixels)))
      .on('proxy', (photo, quickImage) =>
        this.send('deferredPhotoProxyAvailable', () =>
          standIn(machine, 'camera.PhotoProxy', new PhotoProxy(machine, photo, quickImage)),
        ),
      );
  }

  expose(): object {
    const { binding, output } = this;
    const members = {
      on: (type: Event, listener: Listener): void =>
        (DELIVERIES.some((delivery) => delivery === type) ? this.newest() : this).listen(type, listener),
      capture: binding.async('capture', (setting?: camera.PhotoCaptureSetting) => output.capture(setting)),
      isMirrorSupported: binding.sync('isMirrorSupported', () => output.isMirrorSupported()),
      release: binding.releasing('release', () => output.release()),
      isQuickThumbnailSupported: binding.system('isQuickThumbnailSupported', () => this.camera.driver.fastStart),
      enableQuickThumbnail: binding.system('enableQuickThumbnail', (enabled: boolean) => {
        output.quickThumbnails = enabled && this.camera.driver.fastStart;
      }),
      isDeferredImageDeliverySupported: binding.system(
        'isDeferredImageDeliverySupported',
        () => this.camera.twoStagePhoto,
      ),
      deferImageDelivery: binding.system('deferImageDelivery', (type: number) => {
        output.defersToProxies = type !== 0 && this.camera.twoStagePhoto;
      }),
    };
    return binding.expose(members, output);
  }

  private get camera(): Camera {
    demand(this.output.session, NOT_RUNNING, 'the output is in no session');
    return this.output.session.camera;
  }

  private listen(type: Event, listener: Listener): void {
    this.binding.on(type, listener);
    if (type === 'photoAssetAvailable') {
      this.output.deliverAssets();
    }
  }

  /** What nobody listens for is never made, and so cannot leak. */
  private send(type: Event, make: () => object): void {
    if (this.binding.listeners.has(type)) {
      this.binding.emit(type, make());
    }
  }

  /** The buffer is back in the queue once the listener returns, so the next photo spoils it. */
  private photoOf(jpeg: Uint8Array): object {
    poison(this.lentBuffer ?? new ArrayBuffer(0));
    const buffer = (this.lentBuffer = toArrayBuffer(jpeg));
    const { width, height } = this.output.profile;
    const layout = { width, height, format: 'JPEG' as const, strideBytes: width, timestampNs: 0 };
    return standIn(this.machine, 'camera.Photo', {
      main: lendImage(this.machine, layout, buffer, () => poison(buffer)),
    });
  }
}
