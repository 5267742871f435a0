import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Says what becomes of the API's reply to a request: it waits for the promise, and is lost if that gives 'lose'. */
type Meddler = (exchange: { method: string; path: string; body: any }) => Promise<unknown> | 'lose' | void;

/** The showcase with an API of its own, which a test can kill, behind a proxy that can hold back or lose replies. */
export class LiveServer {
  url = '';
  meddle: Meddler | null = null;
  private readonly folder = mkdtempSync(join(tmpdir(), 'treelist-live-'));
  private readonly proxy = createServer((incoming, outgoing) => void this.pass(incoming, outgoing));
  private api: ReturnType<typeof spawn> | null = null;
  private apiPort = 0;

  constructor(private readonly showcasePort: number) {
    // The development server's own socket.
    this.proxy.on('upgrade', ({ method, url, headers }, socket) => {
      const upstream = connect(showcasePort, '127.0.0.1');
      const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
      upstream.write(`${method} ${url} HTTP/1.1\r\n${lines.join('')}\r\n`);
      for (const end of [socket, upstream]) end.on('error', () => undefined);
      socket.pipe(upstream).pipe(socket);
    });
  }

  async start() {
    if (!this.url) {
      await once(this.proxy.listen(0, '127.0.0.1'), 'listening');
      this.url = `http://127.0.0.1:${(this.proxy.address() as any).port}`;
    }
    const env = { ...process.env, API_PORT: String(this.apiPort), DATA_DIR: this.folder, DATABASE_URL: '' };
    const args = ['--import', 'tsx', 'projects/showcase-api/main.ts'];
    this.api = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'inherit', 'ipc'] });
    this.apiPort = Number(/:(\d+)/.exec(String(await once(this.api.stdout!, 'data')))![1]);
    await this.send('POST', 'children', {});
  }

  async kill() {
    const { api } = this;
    this.api = null;
    if (api?.kill('SIGKILL')) await once(api, 'exit');
  }

  async stop() {
    await this.kill();
    this.proxy.close().closeAllConnections();
    rmSync(this.folder, { recursive: true, force: true });
  }

  /** Straight to the API, as another user. */
  async send(method: string, path: string, body: object) {
    const headers = { 'content-type': 'application/json', 'idempotency-key': randomUUID() };
    const url = `http://127.0.0.1:${this.apiPort}/api/territories/${path}`;
    const reply = await fetch(url, { method, headers, body: JSON.stringify(body) });
    if (!reply.ok) throw new Error(await reply.text());
    return reply.json();
  }

  /** The stored rows whose name holds this text. */
  async find(search: string) {
    const { rows } = await this.send('POST', 'search', { query: { search, searchFields: ['name'] } });
    return rows.filter(({ matches }) => matches);
  }

  private async pass(incoming, outgoing) {
    const { method, url: path, headers } = incoming;
    const isApi = path.startsWith('/api/');
    const body = Buffer.concat(await incoming.toArray().catch(() => []));
    const port = isApi ? this.apiPort : this.showcasePort;
    const upstream = request(
      { host: '127.0.0.1', port, method, path, headers, agent: false },
      async (reply) => {
        reply.on('error', () => outgoing.destroy());
        const fate =
          isApi && (await this.meddle?.({ method, path, body: JSON.parse(String(body) || 'null') }));
        if (fate === 'lose') outgoing.destroy();
        else reply.pipe(outgoing.writeHead(reply.statusCode, reply.headers));
      },
    );
    upstream.on('error', () => outgoing.destroy()).end(body);
    outgoing.on('close', () => upstream.destroy());
  }
}
