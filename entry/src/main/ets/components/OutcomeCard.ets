import { Outcome } from '../protection/Outcome';
import { PromptCard } from './PromptCard';

function textFor(outcome: Outcome): Resource {
  const texts: Record<Outcome, Resource> = {
    'unsupportedType': $r('app.string.dlp_unsupported_type'),
    'protectFailed': $r('app.string.dlp_protect_failed'),
    'notProtected': $r('app.string.dlp_not_protected'),
    'otherFile': $r('app.string.dlp_other_file'),
    'addFailed': $r('app.string.dlp_add_failed'),
    'added': $r('app.string.dlp_added'),
    'pagesDeleted': $r('app.string.dlp_pages_deleted'),
    'pagesNotDeleted': $r('app.string.dlp_pages_not_deleted'),
    'wrongName': $r('app.string.dlp_wrong_name'),
    'unreachable': $r('app.string.dlp_unreachable'),
    'openFailed': $r('app.string.dlp_open_failed'),
    'copySaved': $r('app.string.dlp_copy_saved'),
    'saveFailed': $r('app.string.dlp_save_failed'),
    'deleteFailed': $r('app.string.dlp_delete_failed'),
    'printFailed': $r('app.string.dlp_print_failed'),
    'keptReady': $r('app.string.dlp_kept_ready'),
    'serviceFailed': $r('app.string.dlp_service_failed'),
    'storageFull': $r('app.string.dlp_storage_full'),
  };
  return texts[outcome];
}

/** How an action on a protected file ended. */
@ComponentV2
export struct OutcomeCard {
  @Param @Require outcome: Outcome;
  @Event onDismiss: () => void = () => {};

  build() {
    PromptCard({
      name: `outcome-${this.outcome}`,
      text: textFor(this.outcome),
      replies: [{ name: 'dismiss', label: $r('app.string.dlp_ok'), onPress: () => this.onDismiss() }],
    })
  }
}
