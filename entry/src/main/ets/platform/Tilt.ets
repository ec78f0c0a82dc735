import { sensor } from '@kit.SensorServiceKit';
import { degreesBetween, wrapDegrees } from './Geometry';
import { attempt } from './Log';

const INTERVAL_NS = 50000000;
/** Past the halfway point of 45°, so that a device held on the diagonal does not flicker between two turns. */
const TURN_AT_DEGREES = 55;

/** Degrees clockwise from upright, or undefined while the device lies too flat to tell. */
export function rollFromGravity(x: number, y: number, z: number): number | undefined {
  if ((x * x + y * y) * 3 <= z * z) {
    return undefined;
  }
  return wrapDegrees((Math.atan2(-x, y) * 180) / Math.PI);
}

export function nearestQuarterTurn(roll: number, previous: number): number {
  return Math.abs(degreesBetween(previous, roll)) < TURN_AT_DEGREES
    ? previous
    : wrapDegrees(Math.round(roll / 90) * 90);
}

/** How the device is held. It comes from gravity, because a display that is locked upright does not say. */
@ObservedV2
export class Tilt {
  @Trace roll: number | undefined = undefined;
  /** 0, 90, 180 or 270 degrees clockwise. Undefined until a sensor has reported. */
  @Trace held: number | undefined = undefined;
  @Trace available: boolean = false;
  private unsubscribe: (() => void) | undefined = undefined;

  follow(following: boolean): void {
    if (following && this.unsubscribe === undefined) {
      this.unsubscribe =
        attempt('reading gravity', () => this.subscribeToGravity()) ??
        attempt('reading the accelerometer', () => this.subscribeToAccelerometer());
      this.available = this.unsubscribe !== undefined;
    } else if (!following && this.unsubscribe !== undefined) {
      attempt('leaving the sensor', this.unsubscribe);
      this.unsubscribe = undefined;
    }
  }

  private subscribeToGravity(): () => void {
    const listener = (pull: sensor.GravityResponse): void => this.read(pull.x, pull.y, pull.z);
    sensor.on(sensor.SensorId.GRAVITY, listener, { interval: INTERVAL_NS });
    return (): void => sensor.off(sensor.SensorId.GRAVITY, listener);
  }

  private subscribeToAccelerometer(): () => void {
    const listener = (pull: sensor.AccelerometerResponse): void => this.read(pull.x, pull.y, pull.z);
    sensor.on(sensor.SensorId.ACCELEROMETER, listener, { interval: INTERVAL_NS });
    return (): void => sensor.off(sensor.SensorId.ACCELEROMETER, listener);
  }

  private read(x: number, y: number, z: number): void {
    const roll = rollFromGravity(x, y, z);
    // Half a degree is finer than the level shows, and spares a redraw for each tremor.
    this.roll = roll === undefined ? undefined : Math.round(roll * 2) / 2;
    if (roll !== undefined) {
      this.held = nearestQuarterTurn(roll, this.held ?? 0);
    }
  }
}
