import { common } from '@kit.AbilityKit';
import { camera } from '@kit.CameraKit';
import { FrameStream } from '../analysis/FrameStream';
import { Readings } from '../analysis/Readings';
import { CameraCatalog } from '../camera/CameraCatalog';
import { CameraInfo, CameraMode } from '../camera/CameraInfo';
import { Feeds } from '../camera/Feeds';
import { KitSession } from '../camera/KitSession';
import { NativeSession } from '../camera/NativeSession';
import { Session, SessionEvents } from '../camera/Session';
import { StreamRequest } from '../camera/StreamPlan';
import { isSystemApp, maySaveProxies } from '../camera/SystemCalls';
import { LookFeed } from '../capture/LookFeed';
import { PhotoFeed } from '../capture/PhotoFeed';
import { PhotoRoutes } from '../capture/PhotoRoutes';
import { Shutter } from '../capture/Shutter';
import { Exchange } from '../documents/Exchange';
import { Library } from '../documents/Library';
import { Outbox } from '../documents/Outbox';
import { stampOf } from '../documents/Stamp';
import { Album } from '../gallery/Album';
import { KeptShots } from '../gallery/KeptShots';
import { MediaLibrary } from '../gallery/MediaLibrary';
import { Newest } from '../gallery/Newest';
import { PhotoIntake } from '../gallery/PhotoIntake';
import { Darkroom } from '../looks/Darkroom';
import { LookShelf } from '../looks/LookShelf';
import { Recipe } from '../looks/Recipe';
import { attempt } from '../platform/Log';
import { Store } from '../platform/Store';
import { Effects } from '../render/Renderer';
import { Settings } from '../settings/Settings';
import { Microphone } from '../video/Microphone';
import { Recorder } from '../video/Recorder';
import { CameraApp } from '../viewmodel/CameraApp';
import { Device } from '../viewmodel/Device';
import { DocumentJobs } from '../viewmodel/DocumentJobs';
import { Documents } from '../viewmodel/Documents';
import { Looks } from '../viewmodel/Looks';
import { Protection } from '../viewmodel/Protection';
import { Route } from '../viewmodel/Route';
import { Scanning } from '../viewmodel/Scanning';
import { Shooting } from '../viewmodel/Shooting';
import { Viewfinder } from '../viewmodel/Viewfinder';
import { wireTransfers } from './TransferWiring';

/** The one place where the app's objects are made and introduced to each other. */
export class Wiring {
  readonly app: CameraApp;
  private readonly library: MediaLibrary;
  private readonly catalog: CameraCatalog | undefined;
  private readonly privileged: boolean = isSystemApp();

  constructor(context: common.UIAbilityContext) {
    const device = new Device(context);
    const notices = device.notices;
    const store = new Store(context);
    const settings = new Settings(store.read('settings'));
    const readings = new Readings();
    const kept = new KeptShots(context.filesDir);
    const newest = new Newest(store, context.cacheDir);
    this.library = new MediaLibrary(context);
    const album = new Album(this.library, kept, newest, notices);

    const route = new Route();
    const newTitle = (): string =>
      context.resourceManager.getStringSync($r('app.string.scan_title').id, stampOf(Date.now(), '.'));
    const library = new Library(context.filesDir);
    const documents = new Documents(library, new Outbox(context.cacheDir), route, notices, newTitle);
    const jobs = new DocumentJobs(documents, new Exchange(context), notices);
    const scanning = new Scanning(documents, route, notices);

    const manager = attempt('reaching the camera service', () => camera.getCameraManager(context));
    const createSession = (info: CameraInfo, mode: CameraMode, events: SessionEvents): Session =>
      mode === 'looks' && lookFeed.serves(info)
        ? new NativeSession(manager as camera.CameraManager, info, frames, lookFeed, events)
        : new KitSession(manager as camera.CameraManager, info, feedsByMode[mode], events);
    const viewfinder = new Viewfinder(
      createSession,
      device.screen,
      (mode) => this.streamRequest(mode),
      (mode) => this.effects(mode),
    );
    const owner = viewfinder.owner;
    this.catalog =
      manager === undefined
        ? undefined
        : new CameraCatalog(manager, {
            onCameras: (cameras): void => viewfinder.setCameras(cameras),
            onAvailability: (id, available): void => owner.availabilityChanged(id, available),
          });

    const routes = new PhotoRoutes(store, this.privileged && maySaveProxies());
    const shutter = new Shutter({ pin: () => owner.pin(), rebuild: (): void => owner.rebuild() }, notices);
    const recorder = new Recorder(new Microphone(store), kept, notices, {
      onSpent: (): void => owner.rebuild(),
      onVideo: (shot, interrupted): void => {
        this.app.shooting.videoEnded(shot, interrupted);
      },
    });
    const intake = new PhotoIntake(this.library, kept, newest, notices);
    const frames = new FrameStream((analysis) => {
      readings.take(analysis);
      viewfinder.scopes.show(analysis, viewfinder.orientation);
    });
    const feeds: Feeds = { frames, stills: new PhotoFeed(routes, shutter, intake), video: recorder };
    const darkroom = new Darkroom(this.library, intake, newest, notices);
    const looks = new Looks(context, new LookShelf(store, context.filesDir, notices), darkroom);
    const lookFeed = new LookFeed(routes, shutter, darkroom);
    const lookFeeds: Feeds = {
      frames,
      stills: new PhotoFeed(routes, shutter, intake, (jpeg, look) => darkroom.takeJpeg(jpeg, look)),
      video: recorder,
    };
    const scanFeeds: Feeds = {
      frames: new FrameStream((analysis) => readings.take(analysis), scanning.watcher),
      stills: new PhotoFeed(new PhotoRoutes(store, false, 'page'), shutter, intake, (jpeg) => scanning.takeJpeg(jpeg)),
      video: recorder,
    };
    const feedsByMode: Record<CameraMode, Feeds> = {
      'photo': feeds,
      'video': feeds,
      'looks': lookFeeds,
      'scan': scanFeeds,
    };
    const shooting = new Shooting(shutter, recorder, viewfinder, settings, device, album);
    shooting.look = (): Recipe | undefined => this.effects(viewfinder.mode).look;
    const relist = (): void => this.catalog?.refresh();
    const protection = new Protection(context, store, (): void => this.app.open('protected'));
    const cleaner = documents.cleaner;
    const transfers = wireTransfers(context, { store, notices, viewfinder, library, cleaner });
    scanning.onFinished = (document): void => {
      transfers.scanFinished(document);
    };
    this.app = new CameraApp({
      route,
      device,
      store,
      settings,
      readings,
      viewfinder,
      shooting,
      album,
      looks,
      documents,
      jobs,
      scanning,
      protection,
      transfers,
      relist,
    });
  }

  start(): void {
    this.catalog?.start();
    this.app.protection.start();
    this.app.documents.outbox.clear();
    this.app.album.newest.restore().then(() => this.app.album.forgetDeleted());
  }

  async stop(): Promise<void> {
    this.app.setForeground(false);
    this.catalog?.stop();
    await this.app.viewfinder.owner.settled();
    await this.app.viewfinder.path.close();
    await this.app.looks.darkroom.close();
    this.app.viewfinder.transition.remove();
    this.app.shooting.close();
    this.app.album.newest.close();
    await this.app.jobs.close();
    await this.app.scanning.settled();
    await this.app.documents.close();
    await this.app.protection.stop();
    await this.app.transfers.close();
    await this.library.release();
  }

  /** Scan mode has none: white paper would be all stripes. */
  private effects(mode: CameraMode): Effects {
    return {
      look: mode === 'looks' ? this.app.looks.shelf.recipe() : undefined,
      peaking: mode !== 'scan' && this.app.settings.peaking,
      zebra: mode !== 'scan' && this.app.settings.zebra,
    };
  }

  private streamRequest(mode: CameraMode): StreamRequest {
    const request = new StreamRequest();
    request.mode = mode;
    if (mode === 'scan') {
      // A page needs every pixel of the sensor, whatever the user has chosen for photos.
      return request;
    }
    request.aspect = this.app.settings.aspect;
    request.photoSize = this.app.settings.photoSize;
    request.videoSize = this.app.settings.videoSize;
    request.sound = this.app.soundTrack;
    request.privileged = this.privileged;
    return request;
  }
}
