/** `stop` ends a recording, and `cancel` a countdown. */
export type ShutterAction = 'photo' | 'record' | 'stop' | 'cancel';

function labelFor(action: ShutterAction): Resource {
  switch (action) {
    case 'photo':
      return $r('app.string.take_photo');
    case 'record':
      return $r('app.string.start_recording');
    case 'stop':
      return $r('app.string.stop_recording');
    default:
      return $r('app.string.cancel_timer');
  }
}
@ComponentV2
export struct ShutterButton {
  @Param action: ShutterAction = 'photo';
  @Param ready: boolean = false;
  @Event onPress: () => void = () => {};

  private get ends(): boolean {
    return this.action === 'stop' || this.action === 'cancel';
  }

  build() {
    Button({ type: ButtonType.Circle }) {
      Row()
        .width(this.ends ? 30 : 62)
        .height(this.ends ? 30 : 62)
        .borderRadius(this.ends ? 7 : 31)
        .backgroundColor(['record', 'stop'].includes(this.action) ? $r('app.color.recording') : $r('app.color.text'))
        .animation({ duration: 150, curve: Curve.EaseOut })
    }
    .id('shutter')
    .width(78)
    .height(78)
    .backgroundColor(Color.Transparent)
    .border({ width: 3, color: $r('app.color.text') })
    .enabled(this.ready)
    .accessibilityText(labelFor(this.action))
    .onClick(() => this.onPress())
  }
}
