import { TextButton } from './TextButton';

export interface Reply {
  name: string;
  label: Resource;
  onPress: () => void;
}

/** Something to read, and the ways to answer it. The last reply is the expected one. */
@ComponentV2
export struct PromptCard {
  @Param @Require name: string;
  @Param @Require text: Resource;
  @Param title: Resource | undefined = undefined;
  @Param replies: Reply[] = [];

  build() {
    Column({ space: 8 }) {
      if (this.title !== undefined) {
        Text(this.title).fontSize(17).fontWeight(FontWeight.Bold).fontColor($r('app.color.text'))
      }
      Text(this.text)
        .id(this.name)
        .fontSize(15)
        .lineHeight(21)
        .fontColor($r('app.color.text'))
      Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.End }) {
        ForEach(
          this.replies,
          (reply: Reply, index: number) => {
            Row() {
              TextButton({
                name: reply.name,
                label: reply.label,
                prominent: index === this.replies.length - 1,
                onPress: () => reply.onPress(),
              })
            }
            .margin({ left: 8, top: 4, bottom: 4 })
          },
          (reply: Reply, index: number) => `${index} ${reply.name}`,
        )
      }.width('100%')
    }
    .width('100%')
    .alignItems(HorizontalAlign.Start)
    .padding({ left: 16, right: 16, top: 16, bottom: 10 })
    .borderRadius(20)
    .border({ width: 1, color: $r('app.color.raised') })
    .backgroundColor($r('app.color.card'))
  }
}
