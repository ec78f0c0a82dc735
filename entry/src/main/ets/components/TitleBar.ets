import { IconButton } from './IconButton';
@ComponentV2
export struct TitleBar {
  @Param @Require title: ResourceStr;
  @Event onBack: () => void = () => {};

  build() {
    Row({ space: 4 }) {
      IconButton({
        name: 'back',
        icon: $r('app.media.ic_back'),
        label: $r('app.string.back'),
        onPress: () => this.onBack(),
      })
      Text(this.title)
        .id('title')
        .layoutWeight(1)
        .fontSize(20)
        .fontWeight(FontWeight.Bold)
        .fontColor($r('app.color.text'))
        .maxLines(1)
        .textOverflow({ overflow: TextOverflow.Ellipsis })
    }
    .width('100%')
    .height(56)
    .padding({ left: 4, right: 16 })
  }
}
