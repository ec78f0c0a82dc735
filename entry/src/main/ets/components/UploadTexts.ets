import { ScanDocument } from '../documents/ScanDocument';
import { attempt } from '../platform/Log';
import { AccountProblem } from '../upload/Account';
import { TestResult } from '../upload/ConnectionTest';
import { editionOf } from '../upload/UploadList';
import { UploadProblem } from '../upload/UploadProblem';
import { UploadQueue } from '../upload/UploadQueue';
import { Wording } from './Remark';

function uploadProblemText(problem: UploadProblem): Resource {
  const texts: Record<UploadProblem, Resource> = {
    'failed': $r('app.string.upload_failed'),
    'offline': $r('app.string.upload_offline'),
    'timeout': $r('app.string.upload_timeout'),
    'serverError': $r('app.string.upload_server_error'),
    'certificate': $r('app.string.upload_certificate'),
    'signIn': $r('app.string.upload_sign_in'),
    'forbidden': $r('app.string.upload_forbidden'),
    'notFound': $r('app.string.upload_not_found'),
    'conflict': $r('app.string.upload_conflict'),
    'notWebDav': $r('app.string.upload_not_webdav'),
    'redirected': $r('app.string.upload_redirected'),
    'serverFull': $r('app.string.upload_server_full'),
    'noServer': $r('app.string.upload_no_server'),
    'noPassword': $r('app.string.upload_no_password'),
    'tooLargeForServer': $r('app.string.upload_too_large_for_server'),
    'tooLarge': $r('app.string.upload_too_large'),
    'notStored': $r('app.string.upload_not_stored'),
    'namesTaken': $r('app.string.upload_names_taken'),
    'exportFailed': $r('app.string.upload_export_failed'),
    'storageFull': $r('app.string.upload_storage_full'),
  };
  return texts[problem];
}

export function accountWording(problem: AccountProblem): Wording {
  const texts: Record<AccountProblem, Resource> = {
    'badAddress': $r('app.string.server_bad_address'),
    'plainHttp': $r('app.string.server_plain_http'),
    'badUser': $r('app.string.server_bad_user'),
    'noPassword': $r('app.string.upload_no_password'),
    'longPassword': $r('app.string.server_long_password'),
    'notSaved': $r('app.string.server_not_saved'),
  };
  return { name: `server-${problem}`, text: texts[problem], tone: 'bad' };
}

export function testWording(result: TestResult): Wording {
  const name = `test-${result}`;
  if (result === 'writable' || result === 'probeLeft') {
    const text = result === 'writable' ? $r('app.string.server_writable') : $r('app.string.server_probe_left');
    return { name, text, tone: 'good' };
  }
  return { name, text: uploadProblemText(result), tone: 'bad' };
}

/** A document's state in a few words. Undefined if it was never sent for upload. */
export function uploadState(queue: UploadQueue, document: ScanDocument): Wording | undefined {
  const upload = queue.list.of(document.id);
  if (upload === undefined) {
    return undefined;
  }
  if (upload.state === 'failed') {
    return { name: 'upload-failed', text: $r('app.string.not_uploaded'), tone: 'bad' };
  }
  if (upload.state === 'waiting') {
    return queue.current === document.id
      ? { name: 'upload-running', text: $r('app.string.uploading'), tone: 'plain' }
      : { name: 'upload-waiting', text: $r('app.string.upload_waiting'), tone: 'plain' };
  }
  return document.state !== 'ready' || upload.edition === editionOf(document.record)
    ? { name: 'upload-done', text: $r('app.string.uploaded'), tone: 'good' }
    : { name: 'upload-outdated', text: $r('app.string.upload_outdated'), tone: 'plain' };
}

/** What there is to add: why it failed or is waiting, or its name on the server. */
export function uploadDetail(queue: UploadQueue, document: ScanDocument): Wording | undefined {
  const upload = queue.list.of(document.id);
  if (upload?.state === 'done') {
    const name = attempt('decoding a name', () => decodeURIComponent(upload.url.split('/').pop() ?? '')) ?? '';
    return { name: 'upload-name', text: $r('app.string.uploaded_as', name), tone: 'plain' };
  }
  const problem = upload?.state === 'waiting' ? queue.delay : upload?.problem;
  return problem === undefined
    ? undefined
    : { name: `upload-why-${problem}`, text: uploadProblemText(problem), tone: 'plain' };
}
