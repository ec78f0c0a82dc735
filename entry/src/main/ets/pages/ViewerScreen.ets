import { IconButton } from '../components/IconButton';
import { ShotView } from '../components/ShotView';
import { TextButton } from '../components/TextButton';
import { TitleBar } from '../components/TitleBar';
import { isKept, Shot } from '../gallery/Shot';
import { CameraApp } from '../viewmodel/CameraApp';

/** Shows the shots that are kept in the app, and the newest one where the device has no gallery. */
@ComponentV2
export struct ViewerScreen {
  @Param @Require app: CameraApp;
  @Local wantedIndex: number = 0;
  /** The shot whose deletion is waiting for a second tap. */
  @Local doomed: string = '';

  private get index(): number {
    return Math.max(0, Math.min(this.wantedIndex, this.app.album.viewable.length - 1));
  }

  private get shot(): Shot | undefined {
    return this.app.album.viewable[this.index];
  }

  private get showsKept(): boolean {
    return this.shot !== undefined && isKept(this.shot);
  }

  private step(by: number): void {
    const count = this.app.album.viewable.length;
    this.wantedIndex = (this.index + by + count) % count;
  }

  build() {
    Column() {
      TitleBar({
        title: this.showsKept ? $r('app.string.kept_title') : $r('app.string.in_gallery_title'),
        onBack: () => this.app.back(),
      })
      Stack() {
        ForEach(
          this.shot === undefined ? [] : [this.shot],
          (shot: Shot) => {
            ShotView({ shot: shot })
          },
          (shot: Shot) => shot.location,
        )
        if (this.shot === undefined) {
          Text($r('app.string.nothing_kept')).id('nothing-kept').fontSize(15).fontColor($r('app.color.text_dim'))
        }
      }
      .width('100%')
      .layoutWeight(1)

      if (this.app.album.viewable.length > 1) {
        this.pager()
      }
      if (this.showsKept) {
        this.actions()
      }
    }
    .id('viewer')
    .width('100%')
    .height('100%')
  }

  @Builder
  pager() {
    Row({ space: 16 }) {
      IconButton({
        name: 'newer',
        icon: $r('app.media.ic_back'),
        label: $r('app.string.newer'),
        onPress: () => this.step(-1),
      })
      Text(`${this.index + 1} / ${this.app.album.viewable.length}`)
        .id('position')
        .fontSize(15)
        .fontColor($r('app.color.text'))
      IconButton({
        name: 'older',
        icon: $r('app.media.ic_forward'),
        label: $r('app.string.older'),
        onPress: () => this.step(1),
      })
    }
  }

  @Builder
  actions() {
    Row({ space: 12 }) {
      if (this.doomed === this.shot?.location) {
        TextButton({
          name: 'keep',
          label: $r('app.string.keep'),
          onPress: () => {
            this.doomed = '';
          },
        })
        TextButton({
          name: 'delete-for-good',
          label: $r('app.string.delete_for_good'),
          onPress: () => this.app.album.delete(this.shot as Shot),
        })
      } else {
        TextButton({
          name: 'delete',
          label: $r('app.string.delete'),
          onPress: () => {
            this.doomed = this.shot?.location ?? '';
          },
        })
        TextButton({
          name: 'save',
          label: $r('app.string.save_to_gallery'),
          prominent: true,
          onPress: () => this.app.album.save(this.shot as Shot),
        })
      }
    }
    .padding({ top: 8, bottom: 16 })
  }
}
