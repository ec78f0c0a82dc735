import assert from 'node:assert/strict';
import { ScreenSurface } from '../../core/Surfaces';
import { until } from '../../core/until';
import type { DeviceProfile } from '../../devices/DeviceProfile';
import { KITS, Permissions } from '../../kits';
import { Simulator } from '../../Simulator';
import { small } from '../app/harness';
import { quadrants } from '../app/pictures';

/** The kits of a device with no app on it, and the short ways to a running camera. */
class Rig {
  readonly kits;
  readonly camera;
  readonly manager;
  readonly screen = new ScreenSurface();
  readonly screenId: string;

  constructor(readonly machine) {
    const names = [
      'CameraKit',
      'ImageKit',
      'MediaLibraryKit',
      'MediaKit',
      'CoreFileKit',
      'ArkData',
      'AbilityKit',
      'AudioKit',
    ];
    this.kits = Object.assign({}, ...names.map((name) => KITS[`@kit.${name}`](machine)));
    this.camera = this.kits.camera;
    this.manager = this.camera.getCameraManager();
    this.screenId = machine.surfaces.add(this.screen);
  }

  offer(index = 0, mode = 1) {
    return this.manager.getSupportedOutputCapability(this.manager.getSupportedCameras()[index], mode);
  }

  preview(surfaceId = this.screenId, index = 0) {
    return this.manager.createPreviewOutput(this.offer(index).previewProfiles[0], surfaceId);
  }

  still(index = 0, surfaceId = undefined) {
    return this.manager.createPhotoOutput(this.offer(index).photoProfiles[0], surfaceId);
  }

  async opened(index = 0) {
    const device = this.manager.getSupportedCameras()[index];
    const input = this.manager.createCameraInput(device);
    const errors: unknown[] = [];
    input.on('error', device, (error) => errors.push(error.code));
    await input.open();
    return { input, errors };
  }

  async configuring(outputs, index = 0, mode = 1) {
    const opened = await this.opened(index);
    const session = this.manager.createSession(mode);
    session.beginConfig();
    session.addInput(opened.input);
    outputs.forEach((output) => session.addOutput(output));
    return { session, ...opened };
  }

  async running(outputs = [this.preview()], index = 0, mode = 1) {
    const parts = await this.configuring(outputs, index, mode);
    await parts.session.commitConfig();
    await parts.session.start();
    return parts;
  }

  /** How many frames reach the screen in a tenth of a second. */
  async frames() {
    await this.machine.clock.delay(0);
    const before = this.screen.framesShown;
    await this.machine.clock.skip(100);
    return this.screen.framesShown - before;
  }

  /** The values of each later `type` event. */
  heard(source, type: string) {
    const values = [];
    source.on(type, (_error, value) => values.push(value));
    return { values, count: (wanted: number) => until(type, () => values.length >= wanted && values) };
  }
}

export async function withRig(device: string | DeviceProfile, use: (rig: Rig) => unknown) {
  const simulator = await Simulator.install({
    device: typeof device === 'string' ? small(device) : device,
    scene: quadrants(),
    prepare: (machine) => machine.service(Permissions).grant('ohos.permission.CAMERA'),
  });
  try {
    await use(new Rig(simulator.machine));
    assert.deepEqual(simulator.violations, []);
  } finally {
    await simulator.kill();
  }
}

/** The `code` with which a call throws or rejects. */
export async function codeOf(call: () => unknown) {
  try {
    await call();
  } catch (error) {
    return error?.code;
  }
  return 'no error';
}
