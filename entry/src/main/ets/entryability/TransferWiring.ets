import { common } from '@kit.AbilityKit';
import { Library } from '../documents/Library';
import { PageCleaner } from '../documents/PageCleaner';
import { Inbox } from '../nearby/Inbox';
import { Outbox } from '../nearby/Outbox';
import { ParcelLog } from '../nearby/ParcelLog';
import { Notices } from '../platform/Notices';
import { Store } from '../platform/Store';
import { Account } from '../upload/Account';
import { PdfSource } from '../upload/PdfSource';
import { UploadList } from '../upload/UploadList';
import { UploadQueue } from '../upload/UploadQueue';
import { NearbyDevices } from '../viewmodel/NearbyDevices';
import { Transfers } from '../viewmodel/Transfers';
import { Viewfinder } from '../viewmodel/Viewfinder';

export interface TransferNeeds {
  store: Store;
  notices: Notices;
  viewfinder: Viewfinder;
  library: Library;
  cleaner: PageCleaner;
}

/** The part of `Wiring` that reaches other devices and the network. */
export function wireTransfers(context: common.UIAbilityContext, needs: TransferNeeds): Transfers {
  const library = needs.library;
  const notices = needs.notices;
  const parcels = new ParcelLog(context.filesDir);
  const account = new Account(needs.store);
  const source = new PdfSource(context.cacheDir, needs.cleaner);
  needs.viewfinder.onRemoteLost = (): void => notices.tell('remoteCameraLost');
  return new Transfers({
    nearby: new NearbyDevices(context, needs.viewfinder),
    outbox: new Outbox(context.distributedFilesDir, parcels),
    inbox: new Inbox(context, parcels, library, notices),
    account,
    queue: new UploadQueue(new UploadList(context.filesDir), account, library, source),
    library,
    notices,
  });
}
