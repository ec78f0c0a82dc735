import { Readiness } from '../../scan/AutoCapture';
import { CameraApp } from '../../viewmodel/CameraApp';
import { StatusBadge } from '../StatusBadge';

function adviceFor(readiness: Readiness): Resource {
  const texts: Record<Readiness, Resource> = {
    'noPage': $r('app.string.scan_no_page'),
    'cutOff': $r('app.string.scan_cut_off'),
    'tooFar': $r('app.string.scan_too_far'),
    'tooDark': $r('app.string.too_dark'),
    'moving': $r('app.string.hold_still'),
    'blurred': $r('app.string.scan_blurred'),
    'taken': $r('app.string.scan_taken'),
    'ready': $r('app.string.scan_press'),
  };
  return texts[readiness];
}

/** What to do next, in Scan mode. */
@ComponentV2
export struct ScanAdvice {
  @Param @Require app: CameraApp;

  /** Without a second stream the page is found on the photo, so there is nothing to wait for. */
  private get readiness(): Readiness {
    const seen = this.app.scanning.watcher.readiness;
    if (this.app.viewfinder.onOneStream) {
      return 'ready';
    }
    if (seen === 'noPage' && this.app.readings.hint === 'tooDark') {
      return 'tooDark';
    }
    return seen === 'ready' && this.app.settings.autoCapture ? 'moving' : seen;
  }

  build() {
    Column({ space: 8 }) {
      if (this.app.scanning.retaking !== undefined) {
        StatusBadge({ name: 'retaking', text: $r('app.string.scan_retaking') })
      }
      if (this.app.viewfinder.state.plan?.still !== undefined) {
        StatusBadge({ name: `advice-${this.readiness}`, text: adviceFor(this.readiness) })
      }
    }.hitTestBehavior(HitTestMode.None)
  }
}
