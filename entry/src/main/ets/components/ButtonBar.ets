import { TextButton } from './TextButton';

export interface Action {
  name: string;
  label: ResourceStr;
  prominent?: boolean;
  run: () => void;
}

/** The actions of a card. They wrap onto further lines where the words are long. */
@ComponentV2
export struct ButtonBar {
  @Param @Require actions: Action[];

  build() {
    Flex({ wrap: FlexWrap.Wrap }) {
      ForEach(
        this.actions,
        (action: Action) => {
          Row() {
            TextButton({
              name: action.name,
              label: action.label,
              prominent: action.prominent ?? false,
              onPress: () => action.run(),
            })
          }
          .margin({ right: 8, top: 4, bottom: 8 })
        },
        (action: Action) => JSON.stringify(action),
      )
    }.width('100%')
  }
}
