import { Account, AccountProblem } from '../upload/Account';
import { testConnection, TestResult } from '../upload/ConnectionTest';
import { parseAddress } from '../upload/ServerAddress';
import { UploadQueue } from '../upload/UploadQueue';

/** The server's details while the user edits them. It lasts as long as its screen, and so does the typed password. */
@ObservedV2
export class ServerForm {
  @Trace address: string;
  @Trace user: string;
  @Trace password: string = '';
  @Trace allowPlainHttp: boolean;
  @Trace busy: boolean = false;
  @Trace problem: AccountProblem | undefined = undefined;
  @Trace result: TestResult | undefined = undefined;
  private readonly account: Account;
  private readonly queue: UploadQueue;

  constructor(account: Account, queue: UploadQueue) {
    this.account = account;
    this.queue = queue;
    this.address = account.details.address;
    this.user = account.details.user;
    this.allowPlainHttp = account.details.allowPlainHttp;
  }

  get plain(): boolean {
    return parseAddress(this.address)?.encrypted === false;
  }

  /** Whether an empty password field stands for the stored password. */
  get keepsPassword(): boolean {
    const same = parseAddress(this.address)?.origin === this.account.server?.origin;
    return same && this.user !== '' && this.user.trim() === this.account.details.user;
  }

  /** What was said of the old details says nothing of the new. Plain HTTP is allowed for one server at a time. */
  edit(change: (form: ServerForm) => void): void {
    const snapshot = (): string => JSON.stringify([this.address, this.user, this.password, this.allowPlainHttp]);
    const before = snapshot();
    const origin = parseAddress(this.address)?.origin;
    change(this);
    this.allowPlainHttp = this.allowPlainHttp && parseAddress(this.address)?.origin === origin;
    if (snapshot() !== before) {
      this.problem = undefined;
      this.result = undefined;
    }
  }

  /** The details are kept even if the test fails: the server may only be out of reach for now. */
  saveAndTest(): Promise<void> {
    return this.work(async (): Promise<void> => {
      const allowPlainHttp = this.allowPlainHttp;
      this.problem = await this.account.save({ address: this.address, user: this.user, allowPlainHttp }, this.password);
      if (this.problem === undefined) {
        this.password = '';
        this.result = await testConnection(this.account);
        if (this.result === 'writable' || this.result === 'probeLeft') {
          this.queue.retryFailed();
        }
      }
    });
  }

  forget(): Promise<void> {
    return this.work(async (): Promise<void> => {
      if (await this.account.forget()) {
        this.queue.drop((upload) => upload.state !== 'done');
        this.address = '';
        this.user = '';
        this.password = '';
        this.allowPlainHttp = false;
      } else {
        this.problem = 'notSaved';
      }
    });
  }

  private async work(job: () => Promise<void>): Promise<void> {
    if (!this.busy) {
      this.busy = true;
      this.problem = undefined;
      this.result = undefined;
      await job();
      this.busy = false;
    }
  }
}
