import { Deletion } from '../../viewmodel/Undo';
import { TOUCH } from '../Theme';

function textFor(deletion: Deletion): Resource {
  if (deletion.what === 'retake') {
    return $r('app.string.page_replaced');
  }
  return deletion.what === 'page' ? $r('app.string.page_deleted') : $r('app.string.document_deleted');
}
@ComponentV2
export struct UndoBar {
  @Param @Require deletion: Deletion;
  @Event onUndo: () => void = () => {};

  build() {
    Row() {
      Text(textFor(this.deletion))
        .layoutWeight(1)
        .fontSize(15)
        .fontColor($r('app.color.text'))
      Button({ type: ButtonType.Capsule }) {
        Text($r('app.string.undo'))
          .fontSize(15)
          .fontWeight(FontWeight.Bold)
          .fontColor($r('app.color.accent'))
      }
      .id('undo')
      .height(TOUCH)
      .padding({ left: 18, right: 18 })
      .backgroundColor(Color.Transparent)
      .onClick(() => this.onUndo())
    }
    .width('100%')
    .constraintSize({ maxWidth: 420 })
    .padding({ left: 18 })
    .borderRadius(18)
    .backgroundColor($r('app.color.raised'))
  }
}
