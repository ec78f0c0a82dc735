import { Protection } from '../viewmodel/Protection';
import { PromptCard } from './PromptCard';

/** The present step of protecting a file. */
@ComponentV2
export struct ProtectingCard {
  @Param @Require protection: Protection;

  private get fileName(): string {
    return this.protection.protecting.name;
  }

  private finish(): void {
    this.protection.protecting.finish();
    this.protection.report.dismiss();
  }

  build() {
    Column() {
      if (this.protection.protecting.step === 'explain') {
        PromptCard({
          name: 'step-explain',
          title: $r('app.string.dlp_explain_title', this.fileName),
          text: $r('app.string.dlp_explain'),
          replies: [
            { name: 'protect-cancel', label: $r('app.string.dlp_cancel'), onPress: () => this.finish() },
            {
              name: 'protect-begin',
              label: $r('app.string.dlp_continue'),
              onPress: () => this.protection.protectScan(),
            },
          ],
        })
      } else if (this.protection.protecting.step === 'locate') {
        PromptCard({
          name: 'step-locate',
          title: $r('app.string.dlp_locate_title'),
          text: $r('app.string.dlp_locate', this.fileName),
          replies: [
            { name: 'protect-cancel', label: $r('app.string.dlp_no'), onPress: () => this.finish() },
            {
              name: 'protect-locate',
              label: $r('app.string.dlp_choose'),
              onPress: () => this.protection.locateProtected(),
            },
          ],
        })
      } else {
        PromptCard({
          name: 'step-pages',
          title: $r('app.string.dlp_pages_title'),
          text: $r('app.string.dlp_pages', this.fileName),
          replies: [
            { name: 'pages-keep', label: $r('app.string.dlp_keep_pages'), onPress: () => this.finish() },
            {
              name: 'pages-delete',
              label: $r('app.string.dlp_delete_pages'),
              onPress: () => this.protection.erasePages(),
            },
            {
              name: 'protect-check',
              label: $r('app.string.dlp_check'),
              onPress: () => this.protection.open(this.protection.protecting.result?.uri ?? ''),
            },
          ],
        })
      }
    }.width('100%')
  }
}
