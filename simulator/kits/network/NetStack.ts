import { once } from 'node:events';
import { type IncomingMessage, request as plainRequest } from 'node:http';
import { request as secureRequest } from 'node:https';
import { createSecureContext, rootCertificates, type SecureContext } from 'node:tls';
import type { Machine } from '../../core/Machine';
import { Permissions } from '../ability/Permissions';
import { businessError, PERMISSION_DENIED } from '../businessError';
import { curlError, fromHostError } from './curlError';
import { Network } from './Network';

const METHODS = ['GET', 'HEAD', 'OPTIONS', 'TRACE', 'CONNECT', 'POST', 'PUT', 'DELETE'];
const MOST_REDIRECTS = 30;

export interface HttpRequest {
  url: string;
  method: string;
  headers: Record<string, string>;
  body?: Buffer;
  /** For the whole transfer. 0 is none. */
  limitMs: number;
  mostBytes: number;
}

export interface HttpReply {
  status: number;
  headers: Record<string, string>;
  body: Buffer;
}

function parse(url: string, base?: URL): URL {
  if (/[\0- ]/.test(url) || !URL.canParse(url, base?.href)) {
    throw curlError('badUrl');
  }
  const parsed = new URL(url, base);
  if (!['http:', 'https:'].includes(parsed.protocol)) {
    throw curlError('unsupportedProtocol');
  }
  return parsed;
}

const contexts = new Map<string, SecureContext>();

/** Kept, because reading the system's authorities takes far longer than a request. */
function trusting(userCertificates: string[]): SecureContext {
  const key = userCertificates.join();
  const ca = userCertificates.length > 0 ? [...rootCertificates, ...userCertificates] : undefined;
  const context = contexts.get(key) ?? createSecureContext({ ca });
  contexts.set(key, context);
  return context;
}

/** `@ohos.net.http`, which is libcurl with redirects always on. */
export class NetStack {
  private readonly network: Network;
  private readonly underWay = new Set<AbortController>();

  constructor(private readonly machine: Machine) {
    this.network = machine.service(Network);
    const cut = (): void => this.underWay.forEach((transfer) => transfer.abort(curlError('broken')));
    machine.onPowerOff(this.network.online.subscribe((online) => void (online || cut())));
    machine.onPowerOff(cut);
  }

  async send(request: HttpRequest): Promise<HttpReply> {
    const { calls, clock } = this.machine;
    await calls.enterAsync(`http.${request.method}`, businessError, request.url);
    if (!this.machine.service(Permissions).isGranted('ohos.permission.INTERNET')) {
      throw businessError(PERMISSION_DENIED, 'Permission denied');
    }
    if (!METHODS.includes(request.method)) {
      throw curlError('other');
    }
    if (!this.network.online.peek()) {
      throw curlError('noConnection');
    }
    const transfer = new AbortController();
    const limit = request.limitMs > 0 ? clock.after(request.limitMs, () => transfer.abort(curlError('timeout'))) : 0;
    this.underWay.add(transfer);
    try {
      return await this.follow(request, transfer.signal);
    } catch (error) {
      const cause = (transfer.signal.reason ?? error) as NodeJS.ErrnoException;
      throw typeof cause.code === 'number' ? cause : fromHostError(cause);
    } finally {
      this.underWay.delete(transfer);
      transfer.abort();
      clock.cancel(limit);
      // A machine that was switched off meanwhile has no timers, and so never answers.
      await clock.delay(0);
    }
  }

  /** The method never changes. The headers of all the replies are merged, and nothing else tells of a redirect. */
  private async follow(request: HttpRequest, signal: AbortSignal): Promise<HttpReply> {
    const first = parse(request.url);
    const merged: Record<string, string> = {};
    let [url, body] = [first, request.body];
    for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
      const withheld = url.origin === first.origin ? [] : ['authorization', 'cookie'];
      const headers = Object.entries(request.headers).filter(([name]) => !withheld.includes(name.toLowerCase()));
      const reply = await this.exchange(url, { ...request, headers: Object.fromEntries(headers), body }, signal);
      Object.assign(merged, reply.headers);
      if (reply.status < 300 || reply.status >= 400 || !('location' in reply.headers)) {
        return { ...reply, headers: merged };
      }
      url = parse(reply.headers.location, url);
      body = reply.status <= 303 ? undefined : body;
    }
    throw curlError('redirectLoop');
  }

  private async exchange(url: URL, request: HttpRequest, signal: AbortSignal): Promise<HttpReply> {
    const secureContext = trusting(this.network.userCertificates);
    const send = url.protocol === 'https:' ? secureRequest : plainRequest;
    const options = { method: request.method, headers: request.headers, agent: false, signal, secureContext };
    const outgoing = send(url, options);
    // A server may refuse a body and hang up while it is still being sent. Its answer counts, as it does for curl.
    outgoing.on('error', () => undefined);
    outgoing.end(request.body);
    const [incoming] = (await once(outgoing, 'response')) as [IncomingMessage];
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of incoming as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      if ((size += chunk.length) > request.mostBytes) {
        throw curlError('tooLarge');
      }
    }
    const headers = Object.entries(incoming.headers).map(([name, value]): [string, string] => [name, String(value)]);
    return { status: incoming.statusCode ?? 0, headers: Object.fromEntries(headers), body: Buffer.concat(chunks) };
  }
}
