import { ViewerAction } from '../viewmodel/SandboxViewer';

interface Look {
  icon: Resource;
  label: Resource;
}

function lookOf(action: ViewerAction): Look {
  const looks: Record<ViewerAction, Look> = {
    'saveAs': { icon: $r('app.media.ic_save_copy'), label: $r('app.string.dlp_save_as') },
    'print': { icon: $r('app.media.ic_print'), label: $r('app.string.dlp_print') },
    'export': { icon: $r('app.media.ic_unlock'), label: $r('app.string.dlp_export') },
    'permissions': { icon: $r('app.media.ic_people'), label: $r('app.string.dlp_permissions') },
    'keepReady': { icon: $r('app.media.ic_pin'), label: $r('app.string.dlp_keep_ready') },
  };
  return looks[action];
}

/** What may be done with a protected file. An action that is not allowed is not there. */
@ComponentV2
export struct ViewerActions {
  @Param actions: ViewerAction[] = [];
  @Event onAction: (action: ViewerAction) => void = () => {};

  build() {
    Row() {
      ForEach(
        this.actions,
        (action: ViewerAction) => {
          Column({ space: 4 }) {
            Image(lookOf(action).icon)
              .width(24)
              .height(24)
              .draggable(false)
            Text(lookOf(action).label)
              .fontSize(12)
              .fontColor($r('app.color.text'))
              .textAlign(TextAlign.Center)
          }
          .id(`action-${action}`)
          .layoutWeight(1)
          .padding({ top: 10, bottom: 10 })
          .accessibilityGroup(true)
          .onClick(() => this.onAction(action))
        },
        (action: ViewerAction) => action,
      )
    }
    .width('100%')
    .constraintSize({ maxWidth: 560 })
    .alignItems(VerticalAlign.Top)
  }
}
