import { DocumentWeb } from '../components/DocumentWeb';
import { OutcomeCard } from '../components/OutcomeCard';
import { PromptCard } from '../components/PromptCard';
import { RightsLine } from '../components/RightsLine';
import { TitleBar } from '../components/TitleBar';
import { ViewerActions } from '../components/ViewerActions';
import { SandboxViewer, VIEWER_KEY, ViewerAction, ViewerProblem } from '../viewmodel/SandboxViewer';

function textFor(problem: ViewerProblem): Resource {
  const texts: Record<ViewerProblem, Resource> = {
    'noRights': $r('app.string.dlp_no_rights'),
    'denied': $r('app.string.dlp_denied'),
    'notPrivate': $r('app.string.dlp_not_private'),
    'otherType': $r('app.string.dlp_other_type'),
    'failed': $r('app.string.dlp_show_failed'),
  };
  return texts[problem];
}

/** The only page of an instance in a DLP sandbox. */
@Entry
@ComponentV2
struct SandboxPage {
  private readonly viewer: SandboxViewer = LocalStorage.getShared().get<SandboxViewer>(VIEWER_KEY) as SandboxViewer;

  onBackPress(): boolean {
    this.viewer.close();
    return true;
  }

  private get safeArea(): Padding {
    const insets = this.viewer.screen.insets;
    return { top: insets.top, bottom: insets.bottom, left: insets.left, right: insets.right };
  }

  private get problem(): ViewerProblem {
    return this.viewer.state.problem ?? 'failed';
  }

  build() {
    Column() {
      TitleBar({ title: this.viewer.state.title, onBack: () => this.viewer.close() })
      if (this.viewer.state.url !== undefined || this.viewer.state.problem !== undefined) {
        RightsLine({ rights: this.viewer.state.rights, isPrivate: this.viewer.state.isPrivate })
      }
      Stack() {
        this.content()
      }
      .width('100%')
      .layoutWeight(1)
      Column() {
        this.question()
      }
      .width('100%')
      .constraintSize({ maxWidth: 560 })
      Row() {
        ViewerActions({
          actions: this.viewer.actions,
          onAction: (action: ViewerAction) => this.viewer.perform(action),
        })
      }.enabled(!this.viewer.report.busy)
    }
    .width('100%')
    .height('100%')
    .padding(this.safeArea)
    .backgroundColor($r('app.color.background'))
  }

  @Builder
  content() {
    if (this.viewer.state.url !== undefined) {
      // The key gives each file an engine of its own.
      ForEach(
        [this.viewer.state.url ?? ''],
        (url: string) => {
          DocumentWeb({
            url: url,
            mayCopy: this.viewer.state.rights.copy,
            onFailure: () => this.viewer.engineFailed(),
          })
        },
        (url: string) => url,
      )
    } else if (this.viewer.state.problem !== undefined) {
      Column() {
        PromptCard({
          name: `problem-${this.problem}`,
          text: textFor(this.problem),
          replies:
            this.problem === 'denied' || this.problem === 'otherType'
              ? []
              : [{ name: 'recover', label: $r('app.string.try_again'), onPress: () => this.viewer.retry() }],
        })
      }
      .constraintSize({ maxWidth: 560 })
      .padding(12)
    } else {
      LoadingProgress().width(40).height(40).color($r('app.color.text'))
    }
  }

  @Builder
  question() {
    if (this.viewer.state.explainingExport) {
      PromptCard({
        name: 'export-hint',
        text: $r('app.string.dlp_export_hint'),
        replies: [
          {
            name: 'export-cancel',
            label: $r('app.string.dlp_cancel'),
            onPress: () => {
              this.viewer.state.explainingExport = false;
            },
          },
          {
            name: 'export-continue',
            label: $r('app.string.dlp_continue'),
            onPress: () => this.viewer.perform('export'),
          },
        ],
      })
    } else if (this.viewer.report.outcome !== undefined) {
      OutcomeCard({
        outcome: this.viewer.report.outcome ?? 'serviceFailed',
        onDismiss: () => this.viewer.report.dismiss(),
      })
    }
  }
}
