import { common } from '@kit.AbilityKit';
import { AppWindow } from '../platform/AppWindow';
import { degreesBetween } from '../platform/Geometry';
import { Locator } from '../platform/Locator';
import { Notices } from '../platform/Notices';
import { Permission } from '../platform/Permission';
import { Tilt } from '../platform/Tilt';

/** The device around the camera: its screen, its sensors and what the user has allowed. */
export class Device {
  readonly screen: AppWindow = new AppWindow();
  readonly tilt: Tilt = new Tilt();
  readonly locator: Locator = new Locator();
  readonly notices: Notices = new Notices();
  readonly camera: Permission;
  readonly microphone: Permission;
  readonly location: Permission;

  constructor(context: common.UIAbilityContext) {
    this.camera = new Permission(context, ['ohos.permission.CAMERA']);
    this.microphone = new Permission(context, ['ohos.permission.MICROPHONE']);
    this.location = new Permission(context, ['ohos.permission.APPROXIMATELY_LOCATION', 'ohos.permission.LOCATION']);
  }

  /** Degrees clockwise. Without a sensor, the device is taken to be held as its display is turned. */
  get held(): number {
    return this.tilt.held ?? this.screen.rotation;
  }

  /** What keeps an icon upright for the user, from -180 up to 180. */
  get iconTurn(): number {
    return degreesBetween(this.held, this.screen.rotation);
  }
}
