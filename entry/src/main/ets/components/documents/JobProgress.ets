import { Job } from '../../documents/Job';
import { TextButton } from '../TextButton';
@ComponentV2
export struct JobProgress {
  @Param @Require job: Job;
  @Event onCancel: () => void = () => {};

  build() {
    Column({ space: 16 }) {
      Row() {
        Row()
          .width(`${Math.round((100 * this.job.done) / Math.max(1, this.job.total))}%`)
          .height('100%')
          .backgroundColor($r('app.color.accent'))
          .animation({ duration: 150, curve: Curve.EaseOut })
      }
      .width('100%')
      .height(6)
      .borderRadius(3)
      .clip(true)
      .backgroundColor($r('app.color.raised'))
      Row() {
        Text($r('app.string.page_of', Math.min(this.job.done + 1, this.job.total), this.job.total))
          .id('progress')
          .layoutWeight(1)
          .fontSize(15)
          .fontColor($r('app.color.text_dim'))
        TextButton({ name: 'cancel-job', label: $r('app.string.cancel_job'), onPress: () => this.onCancel() })
      }.width('100%')
    }
    .width('100%')
    .margin({ top: 4 })
  }
}
