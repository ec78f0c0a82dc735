/** A setting that is on or off. The whole row is the control. */
@ComponentV2
export struct SwitchRow {
  @Param @Require name: string;
  @Param @Require title: Resource;
  @Param isOn: boolean = false;
  /** Why the setting cannot be used here. */
  @Param unavailable: Resource | undefined = undefined;
  @Event onSwitch: (isOn: boolean) => void = () => {};

  private get shownOn(): boolean {
    return this.isOn && this.unavailable === undefined;
  }

  build() {
    Row({ space: 12 }) {
      Column({ space: 2 }) {
        Text(this.title)
          .fontSize(16)
          .fontColor(this.unavailable === undefined ? $r('app.color.text') : $r('app.color.text_dim'))
        if (this.unavailable !== undefined) {
          Text(this.unavailable).id(`${this.name}-reason`).fontSize(13).fontColor($r('app.color.text_dim'))
        }
      }
      .layoutWeight(1)
      .alignItems(HorizontalAlign.Start)
      Toggle({ type: ToggleType.Switch, isOn: this.shownOn })
        .selectedColor($r('app.color.accent'))
        .switchStyle({ unselectedColor: $r('app.color.guide') })
        .hitTestBehavior(HitTestMode.None)
    }
    .id(this.name)
    .width('100%')
    .constraintSize({ minHeight: 56 })
    .padding({ top: 6, bottom: 6 })
    .enabled(this.unavailable === undefined)
    .accessibilityGroup(true)
    .accessibilityDescription(this.shownOn ? $r('app.string.switched_on') : $r('app.string.switched_off'))
    .onClick(() => this.onSwitch(!this.isOn))
  }
}
