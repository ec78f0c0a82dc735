import { TextButton } from '../TextButton';
import { TextField } from './TextField';

/** One line to type, and a button that accepts it. */
@ComponentV2
export struct EntryForm {
  @Param @Require name: string;
  @Param @Require label: Resource;
  @Param @Once text: string = '';
  @Param kind: InputType = InputType.Normal;
  @Event onAccept: (text: string) => void = () => {};

  build() {
    Row({ space: 12 }) {
      Stack() {
        TextField({
          name: this.name,
          label: this.label,
          text: this.text,
          kind: this.kind,
          onType: (text: string) => {
            this.text = text;
          },
          onEnter: () => this.onAccept(this.text),
        })
      }.layoutWeight(1)
      TextButton({
        name: 'accept',
        label: $r('app.string.accept'),
        prominent: true,
        onPress: () => this.onAccept(this.text),
      })
    }.width('100%')
  }
}
