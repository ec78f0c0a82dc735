import { execFileSync, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { type AddressInfo, connect, createServer, type Server, type Socket } from 'node:net';
import { join } from 'node:path';
import { findServer } from '../../../bin/setup/unpackDebian';
import { fixture } from '../../../tools/tests/fixture';
import { until } from '../../core/until';

export const USER = 'scanner';
export const PASSWORD = 'pä:ss wörd 密码 %41';
export const LOOPBACK = '127.0.0.1';

async function listening(server: Server) {
  await once(server.listen(0, LOOPBACK), 'listening');
  return (server.address() as AddressInfo).port;
}

async function freePorts(count: number) {
  const servers = Array.from({ length: count }, () => createServer());
  const ports = await Promise.all(servers.map(listening));
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

/** The first part of a path chooses how the server behaves. */
function configuration([tls, plain, other]: number[]) {
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path temporary;`);
  return `
    daemon off; master_process off; pid pid; error_log error.log; events {}
    http {
      ${temporary.join(' ')}
      log_format seen escape=json '{"port":$server_port,"method":"$request_method","path":"$request_uri",'
        '"status":$status,"authorization":"$http_authorization"}';
      access_log access.log seen;
      ssl_certificate certificate.pem; ssl_certificate_key key.pem;
      root files; client_max_body_size 0; dav_methods PUT DELETE;
      server {
        listen ${LOOPBACK}:${tls} ssl; listen ${LOOPBACK}:${plain};
        auth_basic scans; auth_basic_user_file writers;
        location /read-only/ { limit_except GET { auth_basic scans; auth_basic_user_file nobody; } }
        location /forbidden/ { limit_except GET { deny all; } }
        location /small/ { client_max_body_size 10; }
        location /no-delete/ { dav_methods PUT; }
        location /web-site/ { dav_methods off; }
        location /portal/ { return 200 'Sign in'; }
        location /moved/ { return 307 https://${LOOPBACK}:${other}$request_uri; }
        location /moves-writes/ { if ($request_method = PUT) { return 302 https://${LOOPBACK}:${other}$request_uri; } }
        location /downgraded/ { return 308 http://${LOOPBACK}:${plain}/dav/; }
        ${[200, 204, 409, 503, 507].map((code) => `location /${code}/ { if ($request_method = PUT) { return ${code}; } }`).join('')}
      }
      server { listen ${LOOPBACK}:${other} ssl; }
    }`;
}

export interface Request {
  port: number;
  method: string;
  path: string;
  status: number;
  authorization: string;
}

/** nginx with its DAV module on loopback, behind a password and a certificate of its own. */
export async function startNginx() {
  const program = findServer('nginx');
  if (!program) {
    throw new Error('These tests need nginx, which `npm test` fetches');
  }
  const ports = await freePorts(3);
  const writers = `${USER}:{SHA}${createHash('sha1').update(PASSWORD).digest('base64')}\n`;
  const home = fixture({ 'nginx.conf': configuration(ports), writers, nobody: '' });
  const certify =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key.pem -out certificate.pem ' +
    `-days 2 -subj /CN=scans -addext subjectAltName=IP:${LOOPBACK}`;
  execFileSync('openssl', certify.split(' '), { cwd: home, stdio: 'pipe' });
  const server = spawn(program, ['-p', home, '-c', 'nginx.conf'], { stdio: ['ignore', 'ignore', 'inherit'] });
  const ended = once(server, 'exit');
  process.once('exit', () => server.kill());
  await until('nginx', () => server.exitCode !== null || fs.existsSync(join(home, 'pid')));
  if (server.exitCode !== null) {
    throw new Error(`nginx did not start: ${fs.readFileSync(join(home, 'error.log'), 'utf8')}`);
  }
  const [port, plainPort, otherPort] = ports;
  let folders = 0;
  const requests = () =>
    fs
      .readFileSync(join(home, 'access.log'), 'utf8')
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line) as Request);
  return {
    port,
    plainPort,
    otherPort,
    certificate: fs.readFileSync(join(home, 'certificate.pem'), 'utf8'),
    requests,
    /** A new, empty folder. */
    folder(behaviour = 'dav', name = '') {
      const start = `/${behaviour}/${++folders}/`;
      const dir = join(home, 'files', start, name);
      fs.mkdirSync(dir, { recursive: true });
      return {
        dir,
        path: start + name,
        address: `https://${LOOPBACK}:${port}${start}${name}`,
        names: () => fs.readdirSync(dir).sort(),
        read: (file: string) => fs.readFileSync(join(dir, file)),
        requests: () => requests().filter(({ path }) => path.startsWith(start)),
      };
    },
    async stop() {
      server.kill();
      await ended;
    },
  };
}

export type Nginx = Awaited<ReturnType<typeof startNginx>>;
export type Folder = ReturnType<Nginx['folder']>;

/** A line to a port on loopback that goes dead once a client has sent `mostBytes` on one connection. */
export async function startLine(port: number, mostBytes: number) {
  const sockets = new Set<Socket>();
  const server = createServer((client) => {
    const onward = connect(port, LOOPBACK);
    let sent = 0;
    for (const socket of [client, onward]) {
      sockets.add(socket.on('error', () => socket.destroy()));
    }
    onward.pipe(client.on('close', () => onward.destroy()));
    client.on('data', (chunk: Buffer) => {
      onward.write(chunk.subarray(0, Math.max(0, line.mostBytes - sent)));
      line.stalls += Number(sent <= line.mostBytes && sent + chunk.length > line.mostBytes);
      sent += chunk.length;
    });
  });
  const line = {
    port: await listening(server),
    mostBytes,
    stalls: 0,
    close() {
      sockets.forEach((socket) => socket.destroy());
      server.close();
    },
  };
  return line;
}
