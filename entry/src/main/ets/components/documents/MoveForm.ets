import { ActionButton } from './ActionButton';
import { EntryForm } from './EntryForm';

/** Moves a page by a step, to either end, or to a place that is typed. Indices count from 0. */
@ComponentV2
export struct MoveForm {
  @Param @Require index: number;
  @Param @Require count: number;
  @Event onMoveTo: (index: number) => void = () => {};

  private moveToTyped(text: string): void {
    const place = Number.parseInt(text);
    this.onMoveTo(Number.isNaN(place) ? this.index : place - 1);
  }

  build() {
    Column({ space: 12 }) {
      Row() {
        this.step('move-first', $r('app.media.ic_first'), $r('app.string.move_first'), 0)
        this.step('move-earlier', $r('app.media.ic_back'), $r('app.string.move_earlier'), this.index - 1)
        this.step('move-later', $r('app.media.ic_forward'), $r('app.string.move_later'), this.index + 1)
        this.step('move-last', $r('app.media.ic_last'), $r('app.string.move_last'), this.count - 1)
      }.width('100%')
      EntryForm({
        name: 'place',
        label: $r('app.string.move_to', this.count),
        kind: InputType.Number,
        onAccept: (text: string) => this.moveToTyped(text),
      })
    }.width('100%')
  }

  @Builder
  step(name: string, icon: Resource, label: Resource, to: number) {
    ActionButton({
      name: name,
      icon: icon,
      label: label,
      usable: to !== this.index && to >= 0 && to < this.count,
      onPress: () => this.onMoveTo(to),
    })
  }
}
