import { logInfo } from './Log';
import { Alarm } from './Time';

/** Everything that the app tells the user in passing. Each has its text in `components/NoticeBar.ets`. */
export type Notice =
  | 'photoKept'
  | 'photoLate'
  | 'photoFailed'
  | 'photoLost'
  | 'photoRouteChanged'
  | 'lookFailed'
  | 'lookUnreadable'
  | 'videoKept'
  | 'videoSilent'
  | 'videoFailed'
  | 'stoppedInBackground'
  | 'stoppedCameraLost'
  | 'stoppedStorageFull'
  | 'stoppedRecorderFailed'
  | 'storageFull'
  | 'busyRecording'
  | 'remoteCameraLost'
  | 'documentReceived'
  | 'sharingFailed'
  | 'noRoomToShare'
  | 'noPageFound'
  | 'tooManyPages'
  | 'documentStorageFull'
  | 'documentFailed'
  | 'pdfSaved'
  | 'noAppForPdf'
  | 'saved'
  | 'saveFailed'
  | 'deleteFailed'
  | 'settingsNotSaved'
  | 'locationRefused';

const SHOWN_MS = 5000;

@ObservedV2
export class Notices {
  @Trace current: Notice | undefined = undefined;
  private visible: boolean = true;
  private readonly expiry: Alarm = new Alarm();

  tell(notice: Notice): void {
    logInfo(`notice: ${notice}`);
    this.current = notice;
    this.setVisible(this.visible);
  }

  /** A notice given in the background waits until the user can read it. */
  setVisible(visible: boolean): void {
    this.visible = visible;
    this.expiry.cancel();
    if (visible && this.current !== undefined) {
      this.expiry.set(SHOWN_MS, () => {
        this.current = undefined;
      });
    }
  }
}
