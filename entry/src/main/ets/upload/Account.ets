import { util } from '@kit.ArkTS';
import { logFailure } from '../platform/Log';
import { Store } from '../platform/Store';
import { parseAddress, ServerAddress } from './ServerAddress';
import { LONGEST_PASSWORD_BYTES, StoredPassword, utf8 } from './StoredPassword';
import { UploadError } from './UploadProblem';
import { WebDavFolder } from './WebDavFolder';

const RECORD = 'webdav';
const LONGEST_USER = 256;

/** Why a server's details were not saved. Each has its text in `components/UploadTexts.ets`. */
export type AccountProblem = 'badAddress' | 'plainHttp' | 'badUser' | 'noPassword' | 'longPassword' | 'notSaved';

export interface ServerDetails {
  address: string;
  /** Empty for a server that asks for no password. */
  user: string;
  allowPlainHttp: boolean;
}

function ownerOf(server: ServerAddress, user: string): string {
  return `${server.origin} ${user}`;
}

export function basicAuthorization(user: string, password: Uint8Array): string {
  const start = utf8(`${user}:`);
  const joined = new Uint8Array(start.length + password.length);
  joined.set(start);
  joined.set(password, start.length);
  return `Basic ${new util.Base64Helper().encodeToStringSync(joined)}`;
}

/** The user's WebDAV server. The password is in Asset Store, and the rest in Preferences. */
@ObservedV2
export class Account {
  @Trace details: ServerDetails;
  /** Each scan is uploaded when it is finished. */
  @Trace automatic: boolean;
  private readonly store: Store;
  private readonly password: StoredPassword = new StoredPassword('webdav-password');

  constructor(store: Store) {
    const fields = store.read(RECORD);
    this.store = store;
    this.details = {
      address: fields.text('address'),
      user: fields.text('user'),
      allowPlainHttp: fields.flag('allowPlainHttp', false),
    };
    this.automatic = fields.flag('automatic', false);
  }

  get server(): ServerAddress | undefined {
    const server = parseAddress(this.details.address);
    return server?.encrypted || this.details.allowPlainHttp ? server : undefined;
  }

  /** An empty password keeps the stored one, if that is for the same server and user. */
  async save(given: ServerDetails, password: string): Promise<AccountProblem | undefined> {
    const server = parseAddress(given.address);
    const user = given.user.trim();
    if (server === undefined) {
      return 'badAddress';
    }
    if (!server.encrypted && !given.allowPlainHttp) {
      return 'plainHttp';
    }
    if (user.includes(':') || user.length > LONGEST_USER || (user === '' && password !== '')) {
      return 'badUser';
    }
    if (utf8(password).length > LONGEST_PASSWORD_BYTES) {
      return 'longPassword';
    }
    try {
      if (user === '') {
        await this.password.remove();
      } else if (password !== '') {
        await this.password.write(ownerOf(server, user), utf8(password));
      } else if ((await this.password.read(ownerOf(server, user))) === undefined) {
        return 'noPassword';
      }
    } catch (error) {
      logFailure('storing the password', error);
      return 'notSaved';
    }
    const details: ServerDetails = { address: given.address.trim(), user, allowPlainHttp: !server.encrypted };
    return (await this.write(details, this.automatic)) ? undefined : 'notSaved';
  }

  /** Resolves to whether it was stored. */
  setAutomatic(automatic: boolean): Promise<boolean> {
    return this.write(this.details, automatic);
  }

  /** Resolves to whether the details and the password are gone. */
  async forget(): Promise<boolean> {
    try {
      await this.password.remove();
    } catch (error) {
      logFailure('removing the password', error);
      return false;
    }
    return await this.write({ address: '', user: '', allowPlainHttp: false }, false);
  }

  /** The password is read for each use, and kept no longer. */
  async openFolder(): Promise<WebDavFolder> {
    const server = this.server;
    const user = this.details.user;
    if (server === undefined) {
      throw new UploadError('noServer');
    }
    if (user === '') {
      return new WebDavFolder(server.folder, undefined);
    }
    const password = await this.password.read(ownerOf(server, user));
    if (password === undefined) {
      throw new UploadError('noPassword');
    }
    return new WebDavFolder(server.folder, basicAuthorization(user, password));
  }

  private async write(details: ServerDetails, automatic: boolean): Promise<boolean> {
    const written = await this.store.write(RECORD, {
      'address': details.address,
      'user': details.user,
      'allowPlainHttp': details.allowPlainHttp,
      'automatic': automatic,
    });
    if (written) {
      this.details = details;
      this.automatic = automatic;
    }
    return written;
  }
}
