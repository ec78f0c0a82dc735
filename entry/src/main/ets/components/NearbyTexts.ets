import { InboxProblem } from '../nearby/Inbox';
import { PairingProblem } from '../nearby/PairingProblem';
import { Readiness } from '../viewmodel/NearbyDevices';

export function pairingText(problem: PairingProblem): Resource {
  const texts: Record<PairingProblem, Resource> = {
    'wrongPin': $r('app.string.pairing_wrong_pin'),
    'refused': $r('app.string.pairing_refused'),
    'timeout': $r('app.string.pairing_timeout'),
    'cancelled': $r('app.string.pairing_cancelled'),
    'busy': $r('app.string.pairing_busy'),
    'failed': $r('app.string.pairing_failed'),
    'unpairFailed': $r('app.string.unpairing_failed'),
    'searchFailed': $r('app.string.nearby_search_failed'),
  };
  return texts[problem];
}

export function readinessText(readiness: Readiness): Resource {
  const texts: Record<Readiness, Resource> = {
    'ready': $r('app.string.peer_ready'),
    'waiting': $r('app.string.peer_waiting'),
    'noCamera': $r('app.string.peer_no_camera'),
  };
  return texts[readiness];
}

export function inboxText(problem: InboxProblem): Resource {
  const texts: Record<InboxProblem, Resource> = {
    'locked': $r('app.string.inbox_locked'),
    'damaged': $r('app.string.inbox_damaged'),
    'newer': $r('app.string.inbox_newer'),
    'storageFull': $r('app.string.inbox_storage_full'),
    'failed': $r('app.string.inbox_failed'),
  };
  return texts[problem];
}
