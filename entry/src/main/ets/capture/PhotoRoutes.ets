import { Store } from '../platform/Store';

/**
 * How a photo reaches the app:
 * - `proxy`: a deferred photo proxy, for a system app
 * - `asset`: `photoAssetAvailable`, in two stages where the driver has them
 * - `buffer`: `photoAvailable`
 * - `receiver`: an ImageReceiver's surface, as the DAYU200's own camera app has it
 */
export type PhotoRoute = 'proxy' | 'asset' | 'buffer' | 'receiver';

/** What the photos are for. A page must not reach the gallery, so only the routes that give bytes serve for it. */
export type PhotoUse = 'gallery' | 'page';

const PUBLIC_ROUTES: Record<PhotoUse, PhotoRoute[]> = {
  'gallery': ['asset', 'buffer', 'receiver'],
  'page': ['buffer', 'receiver'],
};
/** The later routes cannot save to the gallery unasked, so one slow photo is not enough to leave a route. */
const SILENT_CAPTURES_TO_LEAVE = 2;

/** Finds the route on which each camera delivers, and remembers it. */
export class PhotoRoutes {
  private readonly store: Store;
  private readonly order: PhotoRoute[];
  private readonly keyPrefix: string;
  private readonly trying: Map<string, PhotoRoute> = new Map();
  private readonly silentCaptures: Map<string, number> = new Map();
  private proxiesWork: boolean;

  constructor(store: Store, maySaveProxies: boolean, use: PhotoUse = 'gallery') {
    this.store = store;
    this.order = PUBLIC_ROUTES[use];
    this.keyPrefix = use === 'page' ? 'page-route:' : 'route:';
    this.proxiesWork = maySaveProxies;
  }

  routeFor(cameraId: string, privileged: boolean): PhotoRoute {
    if (privileged && this.proxiesWork) {
      return 'proxy';
    }
    return this.trying.get(cameraId) ?? this.remembered(cameraId);
  }

  delivered(cameraId: string, route: PhotoRoute): void {
    this.silentCaptures.delete(cameraId);
    if (route !== 'proxy' && route !== this.remembered(cameraId)) {
      this.store.write(this.keyPrefix + cameraId, { 'route': route });
    }
  }

  /** Returns whether the camera has now moved to another route. */
  timedOut(cameraId: string, route: PhotoRoute): boolean {
    const silent = (this.silentCaptures.get(cameraId) ?? 0) + 1;
    this.silentCaptures.set(cameraId, silent);
    if (silent >= SILENT_CAPTURES_TO_LEAVE) {
      this.leave(cameraId, route);
    }
    return silent >= SILENT_CAPTURES_TO_LEAVE;
  }

  /** After the last route comes the first again: a system update may have mended it. */
  leave(cameraId: string, route: PhotoRoute): void {
    this.silentCaptures.delete(cameraId);
    if (route === 'proxy') {
      this.proxiesWork = false;
    } else {
      this.trying.set(cameraId, this.order[(this.order.indexOf(route) + 1) % this.order.length]);
    }
  }

  private remembered(cameraId: string): PhotoRoute {
    return this.store.read(this.keyPrefix + cameraId).oneOf('route', this.order);
  }
}
