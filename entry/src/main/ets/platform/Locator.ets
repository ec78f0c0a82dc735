import { geoLocationManager } from '@kit.LocationKit';
import { attempt } from './Log';

/** An older fix may be from somewhere else, and a wrong tag is worse than none. */
const FRESH_MS = 120000;

/** Keeps a recent position at hand while geotagging is on, so that the shutter never waits for one. */
export class Locator {
  private following: boolean = false;
  private latest: geoLocationManager.Location | undefined = undefined;
  private receivedAt: number = 0;
  private readonly onFix: (fix: geoLocationManager.Location) => void = (fix) => {
    this.latest = fix;
    this.receivedAt = Date.now();
  };

  get fix(): geoLocationManager.Location | undefined {
    return this.following && Date.now() - this.receivedAt < FRESH_MS ? this.latest : undefined;
  }

  follow(following: boolean): void {
    if (following === this.following || !canIUse('SystemCapability.Location.Location.Core')) {
      return;
    }
    attempt('following the location', () => {
      if (following) {
        const request: geoLocationManager.ContinuousLocationRequest = {
          interval: 10,
          locationScenario: geoLocationManager.UserActivityScenario.DAILY_LIFE_SERVICE,
        };
        geoLocationManager.on('locationChange', request, this.onFix);
        this.following = true;
      } else {
        this.following = false;
        geoLocationManager.off('locationChange', this.onFix);
      }
    });
  }
}
