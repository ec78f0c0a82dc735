import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { UserError } from '../core/UserError';
import { describeError } from '../runtime/describeError';
import type { BootOptions } from '../Simulator';
import { Connection } from './Connection';
import { Downloads } from './Downloads';
import { LiveDevice } from './LiveDevice';
import { pageFiles } from './pageFiles';
import { receiveDevice } from './receiveDevice';
import { receiveScene } from './receiveScene';
import { sendFile } from './sendFile';

const LOOPBACK = '127.0.0.1';
const LARGEST_MESSAGE = 8 * 2 ** 20;

const HEADERS = {
  'Content-Security-Policy': "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};

/** Serves a device's screen and side panel to browsers on this machine. */
export class Viewer {
  private readonly downloads = new Downloads();
  private readonly sockets = new WebSocketServer({ noServer: true, maxPayload: LARGEST_MESSAGE });

  private constructor(
    private readonly server: Server,
    readonly device: LiveDevice,
    private readonly page: Map<string, string>,
  ) {
    server.on('request', (request: IncomingMessage, response: ServerResponse) => {
      this.respond(request, response).catch((error: unknown) => fail(response, error));
    });
    server.on('upgrade', (request, socket, head) => {
      if (isOurs(request) && request.headers.origin) {
        this.sockets.handleUpgrade(request, socket, head, (opened) => new Connection(opened, device, this.downloads));
      } else {
        socket.on('error', () => socket.destroy());
        socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
      }
    });
  }

  /** Port 0 takes any that is free. The port is taken first, so that a busy one fails before a long build. */
  static async start(port: number, options: BootOptions & { scene?: string }): Promise<Viewer> {
    const server = await listen(port);
    const notYet = (_: IncomingMessage, response: ServerResponse): unknown =>
      response.writeHead(503, { Refresh: '1' }).end('The device is starting.');
    server.on('request', notYet);
    try {
      const page = await pageFiles();
      return new Viewer(server, await LiveDevice.boot(options), page);
    } catch (error) {
      server.close().closeAllConnections();
      throw error;
    } finally {
      server.off('request', notYet);
    }
  }

  get url(): string {
    return `http://${LOOPBACK}:${(this.server.address() as AddressInfo).port}/`;
  }

  async stop(): Promise<void> {
    this.sockets.clients.forEach((socket) => socket.terminate());
    this.server.close().closeAllConnections();
    await this.device.stop();
  }

  private async respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    Object.entries(HEADERS).forEach(([name, value]) => response.setHeader(name, value));
    if (!isOurs(request)) {
      response.writeHead(403).end('The simulator answers only its own page.');
      return;
    }
    const { pathname, searchParams } = new URL(request.url ?? '/', this.url);
    if (request.method === 'PUT' && ['/scene', '/peer'].includes(pathname)) {
      await this.receive(request, pathname, searchParams);
      response.writeHead(204).end();
      return;
    }
    const file = this.page.get(pathname);
    const send = (): Promise<boolean> =>
      file ? sendFile(file, request, response) : this.downloads.send(pathname, request, response);
    if (request.method !== 'GET' || !(await send())) {
      response.writeHead(404).end('Not found.');
    }
  }

  private async receive(request: IncomingMessage, pathname: string, query: URLSearchParams): Promise<void> {
    const [name, peer] = [query.get('name') ?? 'Upload', query.get('peer')];
    if (pathname === '/peer') {
      await this.device.room.add(await receiveDevice(request, name), query.get('dataDir') ?? '');
    } else {
      const scene = await receiveScene(request, name);
      await (peer === null ? this.device.showScene(scene, name) : this.device.room.showScene(peer, scene, name));
    }
  }
}

async function listen(port: number): Promise<Server> {
  const server = createServer().listen(port, LOOPBACK);
  try {
    await once(server, 'listening');
  } catch (error) {
    const reason = (error as NodeJS.ErrnoException).code === 'EADDRINUSE' ? 'is in use' : 'cannot be opened';
    throw new UserError(`Port ${port} ${reason}; choose another with --port`, { cause: error });
  }
  return server;
}

/**
 * Any site can make a browser call 127.0.0.1, and shows itself in `Origin`. One that points its own name
 * at 127.0.0.1 shows itself in `Host`, whose port is not checked, so that the port can be forwarded.
 */
function isOurs({ headers: { host = '', origin } }: IncomingMessage): boolean {
  return /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(host) && (origin === undefined || origin === `http://${host}`);
}

function fail(response: ServerResponse, error: unknown): void {
  if (response.headersSent) {
    response.destroy();
  } else {
    response.writeHead(error instanceof UserError ? 400 : 500, { 'Content-Type': 'text/plain; charset=utf-8' });
    response.end(describeError(error));
  }
}
