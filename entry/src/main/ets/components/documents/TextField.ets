import { TOUCH } from '../Theme';
@ComponentV2
export struct TextField {
  @Param @Require name: string;
  @Param @Require label: Resource;
  @Param text: string = '';
  @Param kind: InputType = InputType.Normal;
  @Param longest: number = 300;
  @Event onType: (text: string) => void = () => {};
  @Event onEnter: () => void = () => {};

  build() {
    TextInput({ text: this.text, placeholder: this.label })
      .id(this.name)
      .width('100%')
      .height(TOUCH)
      .type(this.kind)
      .maxLength(this.longest)
      .fontSize(16)
      .fontColor($r('app.color.text'))
      .placeholderColor($r('app.color.text_dim'))
      .caretColor($r('app.color.accent'))
      .borderRadius(TOUCH / 2)
      .backgroundColor($r('app.color.raised'))
      .accessibilityText(this.label)
      .onChange((text: string) => this.onType(text))
      .onSubmit(() => this.onEnter())
  }
}
