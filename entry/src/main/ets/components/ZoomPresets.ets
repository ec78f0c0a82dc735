import { Range } from '../camera/LiveControls';
import { presetHolding, zoomPresets, zoomText } from '../camera/Zoom';
import { along, TOUCH, TURNING } from './Theme';

/** One button for each usual zoom. The one that holds the present zoom shows it exactly. */
@ComponentV2
export struct ZoomPresets {
  @Param range: Range | undefined = undefined;
  @Param zoom: number = 1;
  @Param wide: boolean = false;
  @Param turn: number = 0;
  @Event onZoom: (ratio: number) => void = () => {};

  private get presets(): number[] {
    return this.range === undefined ? [] : zoomPresets(this.range);
  }

  private holds(preset: number): boolean {
    return presetHolding(this.presets, this.zoom) === preset;
  }

  build() {
    Flex(along(this.wide)) {
      ForEach(
        this.presets,
        (preset: number) => {
          Button({ type: ButtonType.Circle }) {
            Text(this.holds(preset) ? `${zoomText(this.zoom)}×` : zoomText(preset))
              .width(40)
              .height(40)
              .borderRadius(20)
              .backgroundColor($r('app.color.scrim'))
              .textAlign(TextAlign.Center)
              .fontSize(12)
              .fontWeight(FontWeight.Bold)
              .fontColor(this.holds(preset) ? $r('app.color.accent') : $r('app.color.text'))
              .maxLines(1)
              .rotate({ angle: this.turn })
              .animation(TURNING)
          }
          .id(`zoom-${zoomText(preset)}`)
          .width(TOUCH)
          .height(TOUCH)
          .backgroundColor(Color.Transparent)
          .accessibilityText($r('app.string.zoom_to', zoomText(preset)))
          .onClick(() => this.onZoom(preset))
        },
        (preset: number) => String(preset),
      )
    }
    .width('100%')
    .height('100%')
    .hitTestBehavior(HitTestMode.None)
  }
}
