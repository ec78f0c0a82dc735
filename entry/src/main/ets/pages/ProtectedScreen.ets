import { OutcomeCard } from '../components/OutcomeCard';
import { PromptCard } from '../components/PromptCard';
import { ProtectedLists } from '../components/ProtectedLists';
import { ProtectingCard } from '../components/ProtectingCard';
import { TextButton } from '../components/TextButton';
import { TitleBar } from '../components/TitleBar';
import { ShelvedFile } from '../protection/Shelf';
import { nameOf } from '../protection/UserFile';
import { Protection } from '../viewmodel/Protection';

/** Protected files, or the reason why this device has none. Questions stay in view below the list. */
@ComponentV2
export struct ProtectedScreen {
  @Param @Require protection: Protection;
  @Event onBack: () => void = () => {};
  @Local doomed: ShelvedFile | undefined = undefined;

  private answerDelete(agreed: boolean): void {
    if (agreed && this.doomed !== undefined) {
      this.protection.delete(this.doomed);
    }
    this.doomed = undefined;
  }

  build() {
    Column() {
      TitleBar({ title: $r('app.string.dlp_title'), onBack: () => this.onBack() })
      Scroll() {
        Column({ space: 20 }) {
          if (this.protection.availability === 'available') {
            this.content()
          } else if (this.protection.availability !== 'checking') {
            this.unavailable()
          }
        }
        .width('100%')
        .constraintSize({ maxWidth: 640 })
        .padding({ left: 12, right: 12, top: 8, bottom: 24 })
      }
      .id('protected-list')
      .width('100%')
      .layoutWeight(1)
      .align(Alignment.Top)
      .enabled(!this.protection.report.busy)
      Column() {
        this.question()
      }
      .width('100%')
      .constraintSize({ maxWidth: 640 })
      .padding(12)
    }
    .width('100%')
    .height('100%')
  }

  @Builder
  content() {
    if (this.protection.protecting.step !== undefined) {
      ProtectingCard({ protection: this.protection })
    } else {
      Row({ space: 12 }) {
        TextButton({
          name: 'open-protected',
          label: $r('app.string.dlp_open_file'),
          onPress: () => this.protection.openPicked(),
        })
        TextButton({
          name: 'protect-file',
          label: $r('app.string.dlp_protect_file'),
          onPress: () => this.protection.protectPicked(),
        })
      }.width('100%')
      ProtectedLists({
        protection: this.protection,
        onDelete: (file: ShelvedFile) => {
          this.doomed = file;
        },
      })
    }
  }

  @Builder
  unavailable() {
    if (this.protection.availability === 'failed') {
      PromptCard({
        name: 'dlp-failed',
        title: $r('app.string.dlp_off_title'),
        text: $r('app.string.dlp_service_failed'),
        replies: [{ name: 'dlp-retry', label: $r('app.string.try_again'), onPress: () => this.protection.refresh() }],
      })
    } else {
      PromptCard({
        name: `dlp-${this.protection.availability}`,
        title: $r('app.string.dlp_off_title'),
        text: this.protection.availability === 'absent' ? $r('app.string.dlp_absent') : $r('app.string.dlp_off'),
      })
    }
  }

  @Builder
  question() {
    if (this.protection.report.busy) {
      LoadingProgress().id('protection-busy').width(40).height(40).color($r('app.color.text'))
    } else if (this.protection.plainCopy.leftBehind !== undefined) {
      PromptCard({
        name: 'plain-copy-left',
        title: $r('app.string.dlp_left_title'),
        text: $r('app.string.dlp_left', nameOf(this.protection.plainCopy.leftBehind ?? '')),
        replies: [
          {
            name: 'acknowledge',
            label: $r('app.string.dlp_ok'),
            onPress: () => this.protection.plainCopy.acknowledge(),
          },
        ],
      })
    } else if (this.doomed !== undefined) {
      PromptCard({
        name: 'delete-question',
        text: $r('app.string.dlp_delete_question', this.doomed?.name ?? ''),
        replies: [
          { name: 'keep', label: $r('app.string.keep'), onPress: () => this.answerDelete(false) },
          { name: 'delete-for-good', label: $r('app.string.delete'), onPress: () => this.answerDelete(true) },
        ],
      })
    } else if (this.protection.report.outcome !== undefined) {
      OutcomeCard({
        outcome: this.protection.report.outcome ?? 'serviceFailed',
        onDismiss: () => this.protection.report.dismiss(),
      })
    }
  }
}
