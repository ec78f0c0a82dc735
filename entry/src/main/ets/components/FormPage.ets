import { TitleBar } from './TitleBar';

/** A title over a column of cards that scrolls. */
@ComponentV2
export struct FormPage {
  @Param @Require name: string;
  @Param @Require title: ResourceStr;
  @Event onBack: () => void = () => {};
  @BuilderParam content: () => void = this.nothing;

  @Builder
  nothing() {}

  build() {
    Column() {
      TitleBar({ title: this.title, onBack: () => this.onBack() })
      Scroll() {
        Column({ space: 20 }) {
          this.content()
        }
        .width('100%')
        .constraintSize({ maxWidth: 640 })
        .padding({ left: 12, right: 12, top: 8, bottom: 24 })
      }
      .id(this.name)
      .width('100%')
      .layoutWeight(1)
      .align(Alignment.Top)
    }
    .width('100%')
    .height('100%')
  }
}
