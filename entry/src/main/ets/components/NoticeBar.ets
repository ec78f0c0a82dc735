import { MOST_PAGES } from '../documents/DocumentRecord';
import { Notice } from '../platform/Notices';

function textFor(notice: Notice): Resource {
  const texts: Record<Notice, Resource> = {
    'photoKept': $r('app.string.photo_kept'),
    'photoLate': $r('app.string.photo_late'),
    'photoFailed': $r('app.string.photo_failed'),
    'photoLost': $r('app.string.photo_lost'),
    'photoRouteChanged': $r('app.string.photo_route_changed'),
    'lookFailed': $r('app.string.look_failed'),
    'lookUnreadable': $r('app.string.look_unreadable'),
    'videoKept': $r('app.string.video_kept'),
    'videoSilent': $r('app.string.video_silent'),
    'videoFailed': $r('app.string.video_failed'),
    'stoppedInBackground': $r('app.string.stopped_in_background'),
    'stoppedCameraLost': $r('app.string.stopped_camera_lost'),
    'stoppedStorageFull': $r('app.string.stopped_storage_full'),
    'stoppedRecorderFailed': $r('app.string.stopped_recorder_failed'),
    'storageFull': $r('app.string.storage_full'),
    'busyRecording': $r('app.string.busy_recording'),
    'remoteCameraLost': $r('app.string.remote_camera_lost'),
    'documentReceived': $r('app.string.document_received'),
    'sharingFailed': $r('app.string.sharing_failed'),
    'noRoomToShare': $r('app.string.no_room_to_share'),
    'noPageFound': $r('app.string.no_page_found'),
    'tooManyPages': $r('app.string.too_many_pages', MOST_PAGES),
    'documentStorageFull': $r('app.string.document_storage_full'),
    'documentFailed': $r('app.string.document_failed'),
    'pdfSaved': $r('app.string.pdf_saved'),
    'noAppForPdf': $r('app.string.no_app_for_pdf'),
    'saved': $r('app.string.saved'),
    'saveFailed': $r('app.string.save_failed'),
    'deleteFailed': $r('app.string.delete_failed'),
    'settingsNotSaved': $r('app.string.settings_not_saved'),
    'locationRefused': $r('app.string.location_refused'),
  };
  return texts[notice];
}
@ComponentV2
export struct NoticeBar {
  @Param @Require notice: Notice;

  build() {
    Text(textFor(this.notice))
      .id(`notice-${this.notice}`)
      .fontSize(14)
      .fontColor($r('app.color.text'))
      .textAlign(TextAlign.Center)
      .constraintSize({ maxWidth: 420 })
      .padding({ left: 18, right: 18, top: 12, bottom: 12 })
      .borderRadius(18)
      .backgroundColor($r('app.color.raised'))
      .hitTestBehavior(HitTestMode.None)
  }
}
