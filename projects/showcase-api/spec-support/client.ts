import { Ajv } from 'ajv';
import { randomUUID } from 'node:crypto';
import { openApi } from '../http/openapi';

const ajv = new Ajv({ strict: false }).addSchema(openApi, 'protocol');

function checkAgainst(ref: string, body: unknown) {
  if (!ajv.validate(`protocol${ref}`, body)) throw new Error(`Not a ${ref}: ${ajv.errorsText()}`);
}

/** Speaks the protocol over HTTP, and fails on any reply that does not fit the OpenAPI file. */
export class Client {
  readonly base: string;

  constructor(readonly origin: string) {
    this.base = `${origin}/api/territories`;
  }

  async send(
    method: string,
    path: string,
    body?: unknown,
    headers = {},
  ): Promise<{ status: number; body: any }> {
    const response = await fetch(this.base + path, {
      method,
      headers: {
        'idempotency-key': randomUUID(),
        ...(body === undefined ? {} : { 'content-type': 'application/json' }),
        ...headers,
      },
      body: JSON.stringify(body),
    });
    const reply = { status: response.status, body: await response.json() };
    const template = path.replace(/\?.*/, '').replace(/^\/rows\/[^/]+/, '/rows/{key}');
    const { responses } = openApi.paths[template][method.toLowerCase()] as any;
    const documented = responses[reply.status] ?? responses.default;
    const schema = documented.$ref?.replace('responses', 'schemas');
    checkAgainst(schema ?? documented.content['application/json'].schema.$ref, reply.body);
    return reply;
  }

  /** The body of a request that must succeed. */
  async ok(method: string, path: string, body?: unknown, headers = {}) {
    const reply = await this.send(method, path, body, headers);
    if (reply.status !== 200) throw new Error(`${method} ${path}: ${JSON.stringify(reply)}`);
    return reply.body;
  }

  post(path: string, body?: unknown) {
    return this.ok('POST', path, body);
  }

  async row(key: number) {
    return (await this.ok('GET', `/rows/${key}`)).row;
  }

  async names(parentKey: number | null, query = {}) {
    const { rows } = await this.post('/children', { parentKey, query, limit: 1000 });
    return rows.map((row) => row.values.name);
  }

  /** The tree below a row, as in `a(b c) d`. Fails if a stored count is wrong. */
  async outline(parentKey: number): Promise<string> {
    const walk = async (parent) => {
      const { rows } = await this.post('/children', { parentKey: parent.key, limit: 1000 });
      expect(rows.length).toBe(parent.childCount);
      expect(rows.reduce((sum, row) => sum + row.descendantCount + 1, 0)).toBe(parent.descendantCount);
      const parts = rows.map(async (row) => row.values.name + (row.childCount ? `(${await walk(row)})` : ''));
      return (await Promise.all(parts)).join(' ');
    };
    return walk(await this.row(parentKey));
  }

  /** Adds an outline such as `a(b c) d` below a row, and gives the new keys by name. */
  async grow(parentKey: number, outline: string): Promise<Record<string, number>> {
    const parents: unknown[] = [parentKey];
    const operations = [];
    for (const token of outline.match(/\w+|[()]/g)) {
      if (token === '(') parents.push(operations.at(-1).tempKey);
      else if (token === ')') parents.pop();
      else
        operations.push({
          type: 'create',
          tempKey: token,
          parentKey: parents.at(-1),
          values: { name: token },
        });
    }
    const { changes } = await this.post('/batch', { operations });
    return Object.fromEntries(changes.map((change) => [change.tempKey, change.row.key]));
  }

  async watch(search = '', headers = {}) {
    const response = await fetch(`${this.base}/changes${search}`, { headers });
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    let text = '';
    return {
      close: () => reader.cancel().catch(() => undefined),
      async next() {
        let match;
        while (!(match = /event: (\w+)\nid: (\d+)\ndata: (.*)\n\n/.exec(text))) {
          const { value, done } = await reader.read();
          if (done) throw new Error('The stream ended.');
          text += value;
        }
        text = text.slice(match.index + match[0].length);
        const event = { name: match[1], id: Number(match[2]), data: JSON.parse(match[3]) };
        if (event.name === 'commit') checkAgainst('#/components/schemas/Commit', event.data);
        return event;
      },
    };
  }
}
