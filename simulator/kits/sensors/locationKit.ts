import type geoLocationManager from '@ohos.geoLocationManager';
import type { Machine } from '../../core/Machine';
import type { Fix } from '../../core/World';
import { APPROXIMATE_LOCATION, LOCATION, Permissions } from '../ability/Permissions';
import { businessError, PERMISSION_DENIED } from '../businessError';
import type { Listener } from '../Listeners';
import { moduleStandIn, notModelled } from '../standIn';
import { Subscriptions } from './Subscriptions';

/** About 5 km, which is the accuracy that the SDK gives for the approximate permission. */
const COARSE_DEGREES = 0.05;

function locationAt(machine: Machine, fix: Fix): geoLocationManager.Location {
  const isPrecise = machine.service(Permissions).isGranted(LOCATION);
  const told = (degrees: number): number =>
    isPrecise ? degrees : Math.round(degrees / COARSE_DEGREES) * COARSE_DEGREES;
  return {
    latitude: told(fix.latitude),
    longitude: told(fix.longitude),
    altitude: isPrecise ? fix.altitude : 0,
    accuracy: isPrecise ? 5 : 5000,
    speed: 0,
    direction: 0,
    timeStamp: machine.clock.now(),
    timeSinceBoot: Math.round(machine.clock.uptime() * 1e6),
  };
}

export function locationKit(machine: Machine): object {
  const { clock, world } = machine;
  const subscriptions = new Subscriptions(machine, 'location subscription');
  const isAllowed = (): boolean => machine.service(Permissions).isGranted(APPROXIMATE_LOCATION);
  const enter = (method: string, type: string): void => {
    if (type !== 'locationChange') {
      throw notModelled(machine, `the '${type}' event of geoLocationManager`);
    }
    machine.calls.enter(`geoLocationManager.${method}`, businessError);
  };
  const on = (type: string, request: geoLocationManager.ContinuousLocationRequest, listener: Listener): void => {
    enter('on', type);
    if (!isAllowed()) {
      throw businessError(PERMISSION_DENIED, 'Permission denied');
    }
    subscriptions.add(listener, (report) => {
      const reportFix = (): void => {
        const fix = world.fix.peek();
        if (fix && isAllowed() && world.foreground.peek()) {
          report(locationAt(machine, fix));
        }
      };
      const repeat = clock.every(Math.max(request.interval || 1, 1) * 1000, reportFix);
      let soon = 0;
      const unwatch = world.fix.subscribe(() => {
        clock.cancel(soon);
        soon = clock.after(0, reportFix);
      });
      return () => {
        unwatch();
        [repeat, soon].forEach((timer) => clock.cancel(timer));
      };
    });
  };
  const off = (type: string, listener?: Listener): void => {
    enter('off', type);
    subscriptions.remove(listener);
  };
  return { geoLocationManager: moduleStandIn(machine, '@ohos.geoLocationManager', { on, off }) };
}
