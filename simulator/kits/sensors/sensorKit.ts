import type sensor from '@ohos.sensor';
import { sdkEnums } from '../../compiler/sdk';
import type { Machine } from '../../core/Machine';
import { ACCELEROMETER, Permissions } from '../ability/Permissions';
import { businessError, PERMISSION_DENIED } from '../businessError';
import type { Listener } from '../Listeners';
import { moduleStandIn, notModelled } from '../standIn';
import { Subscriptions } from './Subscriptions';

const { SensorId, SensorAccuracy } = sdkEnums('api/@ohos.sensor.d.ts') as unknown as typeof sensor;
const SERVICE_FAILED = 14500101;
const STANDARD_GRAVITY = 9.80665;
const NAMED_INTERVALS_NS = { game: 20e6, ui: 60e6, normal: 200e6 };
const SHORTEST_INTERVAL_MS = 5;

/** The axes are the device's, x to the right and y to its top, and the vector points away from the ground. */
function reading(machine: Machine): sensor.GravityResponse {
  const held = (machine.world.held.peek() * Math.PI) / 180;
  return {
    x: -STANDARD_GRAVITY * Math.sin(held),
    y: STANDARD_GRAVITY * Math.cos(held),
    z: 0,
    timestamp: Math.round(machine.clock.uptime() * 1e6),
    accuracy: SensorAccuracy.ACCURACY_HIGH,
  };
}

export function sensorKit(machine: Machine): object {
  const subscriptions = {
    gravity: new Subscriptions(machine, 'sensor subscription'),
    accelerometer: new Subscriptions(machine, 'sensor subscription'),
  };
  const nameOf = (id: sensor.SensorId): keyof typeof subscriptions => {
    if (id !== SensorId.GRAVITY && id !== SensorId.ACCELEROMETER) {
      throw notModelled(machine, `sensor ${id}`);
    }
    return id === SensorId.GRAVITY ? 'gravity' : 'accelerometer';
  };
  const on = (id: sensor.SensorId, listener: Listener, { interval = 'normal' }: sensor.Options = {}): void => {
    machine.calls.enter('sensor.on', businessError, id);
    if (!machine.device.sensors.includes(nameOf(id))) {
      throw businessError(SERVICE_FAILED, 'Service exception');
    }
    if (id === SensorId.ACCELEROMETER && !machine.service(Permissions).isGranted(ACCELEROMETER)) {
      throw businessError(PERMISSION_DENIED, 'Permission denied');
    }
    const ms = (typeof interval === 'number' ? interval : NAMED_INTERVALS_NS[interval]) / 1e6;
    subscriptions[nameOf(id)].add(listener, (report) => {
      const timer = machine.clock.every(Math.max(ms, SHORTEST_INTERVAL_MS), () => report(reading(machine)));
      return () => machine.clock.cancel(timer);
    });
  };
  const off = (id: sensor.SensorId, listener?: Listener): void => {
    machine.calls.enter('sensor.off', businessError, id);
    subscriptions[nameOf(id)].remove(listener);
  };
  return { sensor: moduleStandIn(machine, '@ohos.sensor', { on, off }) };
}
