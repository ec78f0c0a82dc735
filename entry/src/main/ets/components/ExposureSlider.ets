import { Range } from '../camera/LiveControls';
import { TOUCH } from './Theme';
@ComponentV2
export struct ExposureSlider {
  @Param @Require range: Range;
  @Param stops: number = 0;
  @Event onSlide: (stops: number) => void = () => {};

  build() {
    Row() {
      Image($r('app.media.ic_exposure'))
        .width(20)
        .height(20)
        .draggable(false)
      Slider({ value: this.stops, min: this.range.least, max: this.range.most, step: 0.1 })
        .id('exposure')
        .layoutWeight(1)
        .height(TOUCH)
        .trackColor($r('app.color.guide'))
        .selectedColor($r('app.color.accent'))
        .accessibilityText($r('app.string.exposure'))
        .onChange((value: number) => this.onSlide(Math.round(value * 10) / 10))
      Text(`${this.stops > 0 ? '+' : ''}${this.stops.toFixed(1)}`)
        .width(36)
        .fontSize(13)
        .fontColor($r('app.color.text'))
        .textAlign(TextAlign.End)
    }
    .width('100%')
    .constraintSize({ maxWidth: 280 })
    .padding({ left: 14, right: 14 })
    .borderRadius(TOUCH / 2)
    .backgroundColor($r('app.color.scrim'))
  }
}
