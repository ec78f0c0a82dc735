import { util } from '@kit.ArkTS';
import { logFailure } from '../platform/Log';
import { Account } from './Account';
import { utf8 } from './StoredPassword';
import { UploadProblem, uploadProblemOf } from './UploadProblem';

const PROBE = 'Twinlens wrote this file to test the connection. It can be deleted.\n';

/** `probeLeft`: the server takes files and does not let them be deleted. */
export type TestResult = 'writable' | 'probeLeft' | UploadProblem;

/** Only a write proves that uploads will work, so this stores a small file and deletes it. */
export async function testConnection(account: Account): Promise<TestResult> {
  const name = `twinlens-test-${util.generateRandomUUID().slice(0, 8)}.txt`;
  let written = false;
  try {
    const folder = await account.openFolder();
    const probe = utf8(PROBE).slice().buffer as ArrayBuffer;
    written = (await folder.find(name)) === undefined && (await folder.write(name, probe, 'text/plain', false));
    if (!written) {
      // Something that has a file under any name is a web page, not a folder.
      return 'notWebDav';
    }
    await folder.remove(name);
    return 'writable';
  } catch (error) {
    logFailure('testing the connection', error);
    return written ? 'probeLeft' : uploadProblemOf(error);
  }
}
