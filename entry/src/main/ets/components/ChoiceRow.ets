import { TextButton } from './TextButton';

export interface Choice {
  value: string;
  label: ResourceStr;
}

/** A setting with a few values. With only one there is nothing to choose, and nothing shows. */
@ComponentV2
export struct ChoiceRow {
  @Param @Require name: string;
  @Param @Require title: Resource;
  @Param choices: Choice[] = [];
  @Param value: string = '';
  @Event onChoose: (value: string) => void = () => {};

  build() {
    Column() {
      if (this.choices.length > 1) {
        Text(this.title).fontSize(16).fontColor($r('app.color.text')).margin({ top: 14, bottom: 10 })
        Flex({ wrap: FlexWrap.Wrap }) {
          ForEach(
            this.choices,
            (choice: Choice) => {
              Row() {
                TextButton({
                  name: `${this.name}-${choice.value}`,
                  label: choice.label,
                  chosen: choice.value === this.value,
                  onPress: () => this.onChoose(choice.value),
                })
              }
              .margin({ right: 8, bottom: 8 })
            },
            (choice: Choice) => JSON.stringify(choice),
          )
        }.width('100%')
      }
    }
    .width('100%')
    .alignItems(HorizontalAlign.Start)
  }
}
