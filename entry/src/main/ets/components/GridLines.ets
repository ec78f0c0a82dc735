/** The rule of thirds. */
@Builder
export function gridLines(): void {
  Stack({ alignContent: Alignment.TopStart }) {
    ForEach(
      ['33.33%', '66.67%'],
      (third: string) => {
        Row().width('100%').height(1).position({ x: 0, y: third }).backgroundColor($r('app.color.guide'))
        Row().width(1).height('100%').position({ x: third, y: 0 }).backgroundColor($r('app.color.guide'))
      },
      (third: string) => third,
    )
  }
  .id('grid')
  .width('100%')
  .height('100%')
}
