import axios, { AxiosRequestConfig, AxiosResponse } from '@ohos/axios';
import { problemOfStatus, UploadError } from './UploadProblem';

/** The most that the system will receive, and so the largest file that can be compared with one on the server. */
export const MOST_UPLOAD_BYTES = 100 * 1000 * 1000;
/** The system's time limit is for the whole transfer, so it grows with the size. */
const LEAST_LIMIT_MS = 30000;
const SLOWEST_BYTES_PER_MS = 20;
const CREATED = 201;
const NOT_FOUND = 404;
const PRECONDITION_FAILED = 412;
const SERVER_FAULT = 500;

type Method = 'head' | 'get' | 'put' | 'delete';

interface Reply {
  status: number;
  headers: Record<string, string>;
  body: ArrayBuffer;
}

export interface RemoteFile {
  /** A server need not say. */
  size: number | undefined;
}

function succeeded(reply: Reply): Reply {
  if (reply.status < 200 || reply.status >= 300) {
    throw new UploadError(problemOfStatus(reply.status), `status ${reply.status}`);
  }
  return reply;
}

/**
 * A folder that exists on a WebDAV server. The system cannot send PROPFIND, MKCOL or MOVE.
 *
 * The system also follows every redirect, and API 13 cannot stop it. It drops the Authorization header when the
 * scheme, host or port changes, so the credentials travel only in that header. It merges the headers of all the hops,
 * so a `location` shows that there was one, and then the answer is refused.
 */
export class WebDavFolder {
  private readonly address: string;
  private readonly authorization: string | undefined;

  constructor(address: string, authorization: string | undefined) {
    this.address = address;
    this.authorization = authorization;
  }

  urlOf(name: string): string {
    return this.address + encodeURIComponent(name);
  }

  async find(name: string): Promise<RemoteFile | undefined> {
    const reply = await this.send('head', name, 0, {});
    if (reply.status === NOT_FOUND) {
      return undefined;
    }
    const length: string | undefined = succeeded(reply).headers['content-length'];
    return { size: length === undefined ? undefined : Number(length) };
  }

  async read(name: string, expectedBytes: number): Promise<ArrayBuffer> {
    return succeeded(await this.send('get', name, expectedBytes, {})).body;
  }

  /** Resolves to false if the name has been taken meanwhile. Not every server looks, so `find` comes first. */
  async write(name: string, bytes: ArrayBuffer, type: string, replace: boolean): Promise<boolean> {
    const headers: Record<string, string> = { 'Content-Type': type };
    if (!replace) {
      headers['If-None-Match'] = '*';
    }
    const reply = await this.send('put', name, bytes.byteLength, headers, bytes);
    if (reply.status === PRECONDITION_FAILED) {
      return false;
    }
    // nginx answers 500 when the folder is missing.
    if (reply.status === SERVER_FAULT && (await this.send('head', '', 0, {})).status === NOT_FOUND) {
      throw new UploadError('notFound');
    }
    succeeded(reply);
    // A login page can answer 200 to anything, and a redirected PUT can arrive without its body.
    const stored = await this.find(name);
    const size = stored === undefined ? 0 : (stored.size ?? (await this.read(name, bytes.byteLength)).byteLength);
    if (size !== bytes.byteLength) {
      throw new UploadError('notStored');
    }
    return true;
  }

  async remove(name: string): Promise<void> {
    succeeded(await this.send('delete', name, 0, {}));
  }

  private async send(
    method: Method,
    name: string,
    size: number,
    headers: Record<string, string>,
    data?: ArrayBuffer,
  ): Promise<Reply> {
    // The length of a compressed answer would not be the file's.
    headers['Accept-Encoding'] = 'identity';
    if (this.authorization !== undefined) {
      headers['Authorization'] = this.authorization;
    }
    const request: AxiosRequestConfig<ArrayBuffer> = {
      url: this.urlOf(name),
      method,
      headers,
      data,
      responseType: 'array_buffer',
      timeout: LEAST_LIMIT_MS + Math.ceil(size / SLOWEST_BYTES_PER_MS),
      maxContentLength: MOST_UPLOAD_BYTES,
      validateStatus: (): boolean => true,
    };
    const answer: Promise<AxiosResponse<ArrayBuffer>> = axios.request<
      ArrayBuffer,
      AxiosResponse<ArrayBuffer>,
      ArrayBuffer
    >(request);
    const response = await answer;
    const received = response.headers as Object as Record<string, string>;
    // A file that has been created has a location of its own.
    if (received['location'] !== undefined && response.status !== CREATED) {
      throw new UploadError('redirected');
    }
    return { status: response.status, headers: received, body: response.data };
  }
}
