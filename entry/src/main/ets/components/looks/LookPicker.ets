import { Look, LookShelf, NATURAL } from '../../looks/LookShelf';
import { Looks } from '../../viewmodel/Looks';
import { IconButton } from '../IconButton';
import { PromptCard } from '../PromptCard';
import { TOUCH } from '../Theme';
import { LookChip } from './LookChip';
import { lookName, refusalText } from './LookTexts';

/** The row of looks, under the strength of the chosen one. */
@ComponentV2
export struct LookPicker {
  @Param @Require looks: Looks;

  private get shelf(): LookShelf {
    return this.looks.shelf;
  }

  private slide(percent: number, mode: SliderChangeMode): void {
    this.shelf.setStrength(Math.round(percent) / 100);
    if (mode === SliderChangeMode.End || mode === SliderChangeMode.Click) {
      this.shelf.save();
    }
  }

  build() {
    Column({ space: 4 }) {
      if (this.looks.refusal !== undefined) {
        PromptCard({
          name: 'cube-refusal',
          title: $r('app.string.cube_refused'),
          text: refusalText(this.looks.refusal),
          replies: [{ name: 'cube-ok', label: $r('app.string.cube_ok'), onPress: () => this.looks.dismissRefusal() }],
        })
      } else {
        if (this.shelf.chosen.id !== NATURAL) {
          this.strength()
        }
        this.choices()
      }
    }
    .width('100%')
    .constraintSize({ maxWidth: 560 })
    .hitTestBehavior(HitTestMode.None)
  }

  @Builder
  strength() {
    Row() {
      Slider({ value: this.shelf.chosen.strength * 100, min: 0, max: 100, step: 5 })
        .id('strength')
        .layoutWeight(1)
        .height(TOUCH)
        .trackColor($r('app.color.guide'))
        .selectedColor($r('app.color.accent'))
        .accessibilityText($r('app.string.look_strength'))
        .onChange((percent: number, mode: SliderChangeMode) => this.slide(percent, mode))
      Text(`${Math.round(this.shelf.chosen.strength * 100)}%`)
        .id('strength-value')
        .width(42)
        .fontSize(13)
        .fontColor($r('app.color.text'))
      if (this.shelf.chosen.imported) {
        IconButton({
          name: 'remove-look',
          icon: $r('app.media.ic_bin'),
          label: $r('app.string.look_remove'),
          onPress: () => this.shelf.removeChosen(),
        })
      }
    }
    .width('100%')
    .constraintSize({ maxWidth: 280 })
    .padding({ left: 8, right: 6 })
    .borderRadius(TOUCH / 2)
    .backgroundColor($r('app.color.scrim'))
  }

  @Builder
  choices() {
    Scroll() {
      Row() {
        ForEach(
          this.shelf.looks,
          (look: Look) => {
            LookChip({
              name: `look-${look.id}`,
              label: lookName(look),
              chosen: look.id === this.shelf.chosen.id,
              onPress: () => this.shelf.choose(look),
            })
          },
          (look: Look) => look.id,
        )
        LookChip({ name: 'import-look', label: $r('app.string.look_import'), onPress: () => this.looks.importCube() })
      }
    }
    .id('looks')
    .width('100%')
    .height(TOUCH)
    .scrollable(ScrollDirection.Horizontal)
    .scrollBar(BarState.Off)
  }
}
