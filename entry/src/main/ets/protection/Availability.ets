import { Want } from '@kit.AbilityKit';
import { attemptAsync } from '../platform/Log';
import { within } from '../platform/Time';
import { Dlp } from './Dlp';

/** The service is started on demand, which takes a moment. */
const ANSWER_LIMIT_MS = 3000;

/** `absent`: the system has no such API. `off`: it has, but its maker has not switched the feature on. */
export type Availability = 'checking' | 'available' | 'absent' | 'off' | 'failed';

export async function loadDlp(): Promise<Dlp | undefined> {
  if (!canIUse('SystemCapability.Security.DataLossPrevention')) {
    return undefined;
  }
  return attemptAsync('loading DLP', () => import('./SystemDlp').then((loaded): Dlp => new loaded.SystemDlp()));
}

export async function availabilityOf(dlp: Dlp | undefined): Promise<Availability> {
  if (dlp === undefined) {
    return 'absent';
  }
  const provided = await ask('asking for DLP', () => dlp.isProvided());
  return provided === undefined ? 'failed' : provided ? 'available' : 'off';
}

/** If the service cannot say, the Want does: the system gives a sandbox its index there. */
export async function isSandbox(dlp: Dlp | undefined, launch: Want): Promise<boolean> {
  const answer = dlp === undefined ? undefined : await ask('asking about the sandbox', () => dlp.isInSandbox());
  return answer ?? Number(launch.parameters?.['ohos.dlp.params.index']) > 0;
}

function ask(what: string, question: () => Promise<boolean>): Promise<boolean | undefined> {
  return attemptAsync(what, () => within(ANSWER_LIMIT_MS, what, question()));
}
