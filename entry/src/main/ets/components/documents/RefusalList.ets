import { Refusal } from '../../documents/Importer';
import { TextButton } from '../TextButton';
import { refusalText } from './Texts';
@ComponentV2
export struct RefusalList {
  @Param refusals: Refusal[] = [];
  @Event onRead: () => void = () => {};

  build() {
    Column({ space: 16 }) {
      Scroll() {
        Column({ space: 10 }) {
          ForEach(
            this.refusals,
            (refusal: Refusal) => {
              Text(refusalText(refusal)).width('100%').fontSize(15).fontColor($r('app.color.text'))
            },
            (refusal: Refusal, index: number) => `${index} ${refusal.name}`,
          )
        }
      }
      .id('refusals')
      .width('100%')
      .constraintSize({ maxHeight: 240 })
      TextButton({ name: 'understood', label: $r('app.string.accept'), prominent: true, onPress: () => this.onRead() })
    }
    .width('100%')
    .alignItems(HorizontalAlign.End)
  }
}
