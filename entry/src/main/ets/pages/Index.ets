import { CameraMode } from '../camera/CameraInfo';
import { NoticeBar } from '../components/NoticeBar';
import { APP_KEY, CameraApp } from '../viewmodel/CameraApp';
import { layOut } from '../viewmodel/CameraLayout';
import { CameraScreen } from './CameraScreen';
import { DocumentScreens } from './DocumentScreens';
import { NearbyScreen } from './NearbyScreen';
import { ProtectedScreen } from './ProtectedScreen';
import { SendScreen } from './SendScreen';
import { ServerScreen } from './ServerScreen';
import { SettingsScreen } from './SettingsScreen';
import { ViewerScreen } from './ViewerScreen';

/** Above a row of buttons. */
const NOTICE_RISE = 88;
/** The rows of controls that a mode puts on the picture. */
const ROWS_ON_PICTURE: Record<CameraMode, number> = { 'photo': 0, 'video': 0, 'looks': 2, 'scan': 1 };
const ROW_DEPTH = 56;

/** The camera stays under the other screens, so that its surface outlives a visit to them. */
@Entry
@ComponentV2
struct Index {
  private readonly app: CameraApp = LocalStorage.getShared().get<CameraApp>(APP_KEY) as CameraApp;

  onBackPress(): boolean {
    return this.app.back();
  }

  private get safeArea(): Padding {
    const insets = this.app.device.screen.insets;
    return { top: insets.top, bottom: insets.bottom, left: insets.left, right: insets.right };
  }

  /** A notice stands above the controls, which stay in use while it shows. */
  private get noticeRise(): number {
    const screen = this.app.device.screen;
    if (this.app.route.top !== 'camera') {
      return screen.insets.bottom + NOTICE_RISE;
    }
    const layout = layOut(screen.extent, screen.insets, this.app.viewfinder.shape);
    const below = layout.wide ? screen.insets.bottom : screen.extent.height - layout.zoom.y;
    return below + ROWS_ON_PICTURE[this.app.viewfinder.mode] * ROW_DEPTH + 8;
  }

  build() {
    Stack({ alignContent: Alignment.Bottom }) {
      CameraScreen({ app: this.app })
      if (this.app.route.includes('library')) {
        DocumentScreens({ app: this.app })
      }
      if (this.app.route.top !== 'camera' && !this.app.route.showsDocuments) {
        Stack() {
          if (this.app.route.top === 'settings') {
            SettingsScreen({ app: this.app })
          } else if (this.app.route.top === 'protected') {
            ProtectedScreen({ protection: this.app.protection, onBack: () => this.app.back() })
          } else if (this.app.route.top === 'nearby') {
            NearbyScreen({ app: this.app })
          } else if (this.app.route.top === 'server') {
            ServerScreen({ app: this.app })
          } else if (this.app.route.top === 'send') {
            SendScreen({ app: this.app })
          } else {
            ViewerScreen({ app: this.app })
          }
        }
        .width('100%')
        .height('100%')
        .padding(this.safeArea)
        .backgroundColor($r('app.color.background'))
      }
      if (this.app.device.notices.current !== undefined) {
        Stack() {
          NoticeBar({ notice: this.app.device.notices.current ?? 'saved' })
        }
        .padding({ left: 24, right: 24, bottom: this.noticeRise })
        .hitTestBehavior(HitTestMode.None)
      }
    }
    .width('100%')
    .height('100%')
    .backgroundColor($r('app.color.background'))
  }
}
