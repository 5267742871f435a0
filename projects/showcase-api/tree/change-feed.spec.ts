import { buildApp } from '../app';
import { Client } from '../spec-support/client';
import { runSql, serverUrl } from '../spec-support/sandbox';
import { useServer } from '../spec-support/shared-server';

describe('the change feed', () => {
  const server = useServer();
  const feeds = [];
  const add = (name = 'a') => server.api.post('/rows', { parentKey: server.root, values: { name } });
  const watch = async (search?, headers?, api = server.api) => {
    const feed = await api.watch(search, headers);
    feeds.push(feed);
    return { ...feed, ready: await feed.next() };
  };
  afterEach(() => Promise.all(feeds.splice(0).map((feed) => feed.close())));

  it('sends each commit to everybody, as the writer got it, and nothing for a refusal', async () => {
    const { sequence } = await server.api.post('/children', {});
    const watchers = [await watch(), await watch()];
    await server.api.send('PATCH', `/rows/${server.root}`, { version: 9, values: {} });
    const commit = await add('two\n\nlines');
    for (const feed of watchers) {
      expect(feed.ready).toEqual({ name: 'ready', id: sequence, data: { sequence } });
      expect(await feed.next()).toEqual({ name: 'commit', id: sequence + 1, data: commit });
    }
  });

  it('catches up from the last event that a client saw', async () => {
    const [first, second, third] = [await add(), await add(), await add()];
    const fromRead = await watch(`?after=${first.sequence}`);
    expect([(await fromRead.next()).data, (await fromRead.next()).data]).toEqual([second, third]);
    const reconnected = await watch(`?after=${first.sequence}`, { 'last-event-id': second.sequence });
    expect((await reconnected.next()).data).toEqual(third);
  });

  it('keeps simultaneous commits in order with no gap, live and when catching up', async () => {
    const live = await watch();
    await Promise.all(Array.from({ length: 110 }, () => add()));
    for (const feed of [live, await watch(`?after=${live.ready.id}`)]) {
      for (let i = 1; i <= 110; i++) expect((await feed.next()).id).toBe(live.ready.id + i);
    }
  });

  it('asks for a reload when it cannot say what was missed, and then goes on', async () => {
    for (const after of [0, 1e9]) {
      const feed = await watch(`?after=${after}`);
      expect((await feed.next()).name).toBe('reset');
      const commit = await add();
      expect((await feed.next()).data).toEqual(commit);
    }
  });

  // PGlite belongs to one process, so these exist only for a PostgreSQL server.
  if (!serverUrl) return;

  it('carries commits to another instance, also after its connections were cut', async () => {
    const app = buildApp({ fileRoots: [], database: server.settings });
    try {
      const feed = await watch('', {}, new Client(await app.listen({ host: '127.0.0.1', port: 0 })));
      const first = await add();
      expect((await feed.next()).data).toEqual(first);

      await runSql(
        server.settings.url,
        `select pg_terminate_backend(pid, 5000) from pg_stat_activity
         where datname = current_database() and query like 'listen %'`,
      );
      const second = await add();
      expect((await feed.next()).data).toEqual(second);
    } finally {
      await app.close();
    }
  });

  it('forgets commits after 30 days', async () => {
    const old = await add();
    await runSql(server.settings.url, `update commit_log set committed_at = now() - interval '31 days'`);
    while ((await add()).sequence % 100);
    expect((await (await watch(`?after=${old.sequence - 1}`)).next()).name).toBe('reset');
  });
});
