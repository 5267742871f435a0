import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildApp } from './app';
import { readSettings } from './settings';
import { tempFolder } from './spec-support/sandbox';

describe('the server without a database', () => {
  let app, folder;
  const post = (headers = {}, payload = '{}') =>
    app.inject({
      method: 'POST',
      url: '/api/territories/children',
      headers: { host: 'localhost:4200', 'content-type': 'application/json', ...headers },
      payload,
    });
  const filesStatus = async (headers) => (await app.inject({ url: '/api/files', headers })).statusCode;

  beforeAll(() => {
    folder = tempFolder();
    writeFileSync(join(folder.path, 'file'), '');
    app = buildApp({ fileRoots: [folder.path], database: { folder: join(folder.path, 'file') } });
  });
  afterAll(async () => {
    await app.close();
    folder.remove();
  });

  it('asks for a retry, and still lists files', async () => {
    const reply = await post();
    expect([reply.statusCode, reply.headers['retry-after'], reply.json().code]).toEqual([
      503,
      '1',
      'unavailable',
    ]);
    expect(await filesStatus({})).toBe(200);
  });

  it('answers to local names only', async () => {
    for (const host of ['localhost', 'LOCALHOST:4200', '127.0.0.1:1', '[::1]:4200']) {
      expect(await filesStatus({ host }))
        .withContext(host)
        .toBe(200);
    }
    for (const host of ['site.example', 'localhost.site.example', '127.0.0.1.site.example:4200']) {
      expect(await filesStatus({ host }))
        .withContext(host)
        .toBe(403);
    }
  });

  it('refuses what a proxy passes on from another machine', async () => {
    expect(await filesStatus({ 'x-forwarded-for': '::ffff:127.0.0.1' })).toBe(200);
    expect(await filesStatus({ 'x-forwarded-for': '127.0.0.1,192.0.2.7' })).toBe(403);
  });

  it('refuses posts from other origins', async () => {
    for (const origin of ['https://site.example', 'http://localhost:9999', 'null']) {
      expect((await post({ origin })).statusCode)
        .withContext(origin)
        .toBe(403);
    }
    expect((await post({ origin: 'http://localhost:4200' })).json().code).toBe('unavailable');
  });

  it('refuses bodies that are too large, broken or not JSON', async () => {
    const replies = [
      await post({}, JSON.stringify({ query: { search: 'a'.repeat(2 ** 20) } })),
      await post({}, '{'),
      await post({}, '{"__proto__":{}}'),
      await post({ 'content-type': 'text/plain' }),
      await app.inject('/api/territories/rows/%zz'),
      await app.inject('/api/nothing'),
    ];
    expect(replies.map((reply) => reply.json().code)).toEqual([
      'tooLarge',
      'badRequest',
      'badRequest',
      'unsupportedMediaType',
      'badRequest',
      'notFound',
    ]);
  });

  it('lists the checkout by default, and names a bad setting', () => {
    expect(readSettings({}).fileRoots).toEqual([process.cwd()]);
    expect(() => readSettings({ API_PORT: 'http' })).toThrowError(/API_PORT.*"http"/);
  });
});
