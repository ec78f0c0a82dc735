import { CameraProblem } from '../camera/CameraState';
import { TextButton } from './TextButton';

interface Wording {
  title: Resource;
  detail: Resource;
  action: Resource;
}

function wordingFor(problem: CameraProblem, refused: boolean): Wording {
  const retry = $r('app.string.try_again');
  switch (problem) {
    case 'noPermission':
      return {
        title: $r('app.string.permission_title'),
        detail: $r('app.string.permission_detail'),
        action: refused ? $r('app.string.open_settings') : $r('app.string.allow_camera'),
      };
    case 'noCamera':
      return { title: $r('app.string.no_camera_title'), detail: $r('app.string.no_camera_detail'), action: retry };
    case 'unsupported':
      return { title: $r('app.string.unsupported_title'), detail: $r('app.string.unsupported_detail'), action: retry };
    case 'inUse':
      return { title: $r('app.string.in_use_title'), detail: $r('app.string.in_use_detail'), action: retry };
    default:
      return { title: $r('app.string.failed_title'), detail: $r('app.string.failed_detail'), action: retry };
  }
}

/** Says why there is no picture, and offers the way out. */
@ComponentV2
export struct ProblemPanel {
  @Param @Require problem: CameraProblem;
  @Param permissionRefused: boolean = false;
  @Event onRecover: () => void = () => {};
  @Event onLibrary: () => void = () => {};

  build() {
    Column({ space: 12 }) {
      Image($r('app.media.ic_no_camera'))
        .width(48)
        .height(48)
        .opacity(0.7)
        .draggable(false)
      Text(wordingFor(this.problem, this.permissionRefused).title)
        .id(`problem-${this.problem}`)
        .fontSize(19)
        .fontWeight(FontWeight.Bold)
        .fontColor($r('app.color.text'))
        .textAlign(TextAlign.Center)
      Text(wordingFor(this.problem, this.permissionRefused).detail)
        .fontSize(15)
        .fontColor($r('app.color.text_dim'))
        .textAlign(TextAlign.Center)
        .margin({ bottom: 8 })
      TextButton({
        name: 'recover',
        label: wordingFor(this.problem, this.permissionRefused).action,
        prominent: true,
        onPress: () => this.onRecover(),
      })
      TextButton({ name: 'open-library', label: $r('app.string.library'), onPress: () => this.onLibrary() })
    }
    .constraintSize({ maxWidth: 360 })
    .padding({ left: 24, right: 24 })
  }
}
