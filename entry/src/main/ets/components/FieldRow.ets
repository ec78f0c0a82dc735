import { TOUCH } from './Theme';

/** A line of text to fill in, under its name. */
@ComponentV2
export struct FieldRow {
  @Param @Require name: string;
  @Param @Require title: Resource;
  @Param @Require value: string;
  @Param hint: ResourceStr = '';
  @Param kind: InputType = InputType.Normal;
  @Event onEdit: (value: string) => void = () => {};

  build() {
    Column({ space: 6 }) {
      Text(this.title)
        .fontSize(14)
        .fontColor($r('app.color.text'))
      TextInput({ text: this.value, placeholder: this.hint })
        .id(this.name)
        .type(this.kind)
        .width('100%')
        .height(TOUCH)
        .fontSize(15)
        .fontColor($r('app.color.text'))
        .placeholderColor($r('app.color.text_dim'))
        .caretColor($r('app.color.accent'))
        .backgroundColor($r('app.color.raised'))
        .accessibilityText(this.title)
        .onChange((value: string) => this.onEdit(value))
    }
    .width('100%')
    .padding({ top: 10, bottom: 4 })
    .alignItems(HorizontalAlign.Start)
  }
}
