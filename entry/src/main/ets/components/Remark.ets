export type Tone = 'plain' | 'good' | 'bad';

export interface Wording {
  /** The id of the text, which says what it is about. */
  name: string;
  text: ResourceStr;
  tone: Tone;
}

export function colourOf(tone: Tone): Resource {
  if (tone === 'plain') {
    return $r('app.color.text_dim');
  }
  return tone === 'good' ? $r('app.color.text_good') : $r('app.color.text_bad');
}

/** A sentence or two inside a card: an explanation, a state or a problem. */
@ComponentV2
export struct Remark {
  @Param @Require name: string;
  @Param @Require text: ResourceStr;
  @Param tone: Tone = 'plain';
  /** Shows that something is under way. */
  @Param busy: boolean = false;

  build() {
    Row({ space: 8 }) {
      if (this.busy) {
        LoadingProgress().width(20).height(20).color($r('app.color.text_dim'))
      }
      Text(this.text)
        .id(this.name)
        .layoutWeight(1)
        .fontSize(14)
        .fontColor(colourOf(this.tone))
    }
    .width('100%')
    .padding({ top: 10, bottom: 10 })
  }
}
