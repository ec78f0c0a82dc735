import { Choice } from '../ChoiceRow';
import { TOUCH } from '../Theme';

/** A few choices that share one row equally. */
@ComponentV2
export struct Segments {
  @Param @Require name: string;
  @Param choices: Choice[] = [];
  @Param value: string = '';
  @Event onChoose: (value: string) => void = () => {};

  build() {
    Row() {
      ForEach(
        this.choices,
        (choice: Choice) => {
          Button({ type: ButtonType.Capsule }) {
            Text(choice.label)
              .fontSize(14)
              .fontWeight(FontWeight.Medium)
              .fontColor(choice.value === this.value ? $r('app.color.on_accent') : $r('app.color.text'))
              .maxLines(1)
          }
          .id(`${this.name}-${choice.value}`)
          .layoutWeight(1)
          .height(TOUCH)
          .backgroundColor(choice.value === this.value ? $r('app.color.accent') : Color.Transparent)
          .accessibilityDescription(
            choice.value === this.value ? $r('app.string.selected') : $r('app.string.double_tap'),
          )
          .onClick(() => this.onChoose(choice.value))
        },
        (choice: Choice) => choice.value,
      )
    }
    .width('100%')
    .constraintSize({ maxWidth: 480 })
    .borderRadius(TOUCH / 2)
    .backgroundColor($r('app.color.raised'))
  }
}
