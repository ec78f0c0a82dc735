import { InboxProblem } from '../nearby/Inbox';
import { inboxText } from './NearbyTexts';
import { Remark } from './Remark';

/** Why a document from another device has not arrived. It takes no room if nothing is amiss. */
@ComponentV2
export struct InboxRemark {
  @Param problem: InboxProblem | undefined = undefined;

  build() {
    Column() {
      if (this.problem !== undefined) {
        Remark({ name: `inbox-${this.problem}`, text: inboxText(this.problem ?? 'failed'), tone: 'bad' })
      }
    }.width('100%')
  }
}
