import { randomUUID } from 'node:crypto';
import { seed, startServer } from './spec-support/processes';
import { scratchDatabase, serverUrl } from './spec-support/sandbox';

describe('the server process', () => {
  let database, server;
  beforeAll(async () => void (database = await scratchDatabase()));
  beforeEach(async () => void (server = await startServer(database.env)));
  afterEach(() => server.stop());
  afterAll(() => database.remove());

  it('keeps every acknowledged write when it is killed, and a retry makes no duplicate', async () => {
    const { sequence, changes } = await server.api.post('/rows', { values: { name: 'root' } });
    const parentKey = changes[0].row.key;
    const writes = Array.from({ length: 40 }, (_, i) => ({
      name: `w${i}`,
      key: randomUUID(),
      reply: undefined,
    }));
    const send = ({ name, key }) => {
      const operations = [
        { type: 'create', tempKey: 'p', parentKey, values: { name } },
        { type: 'create', parentKey: 'p', values: { name: 'child' } },
      ];
      return server.api.ok('POST', '/batch', { operations }, { 'idempotency-key': key });
    };

    let acknowledged = 0;
    await Promise.allSettled(
      writes.map(async (write) => {
        write.reply = await send(write);
        if (++acknowledged === 10) await server.stop('SIGKILL');
      }),
    );
    expect(acknowledged).toBeGreaterThanOrEqual(10);
    expect(acknowledged).toBeLessThan(writes.length);

    server = await startServer(database.env);
    const survivors = (await server.api.outline(parentKey)).split(' ');
    expect(survivors.filter((text) => !text.endsWith('(child)'))).toEqual([]);
    for (const write of writes) {
      const reply = await send(write);
      if (write.reply)
        expect([survivors, reply]).toEqual([jasmine.arrayContaining([`${write.name}(child)`]), write.reply]);
    }
    expect((await server.api.outline(parentKey)).split(' ')).toEqual(
      jasmine.arrayWithExactContents(writes.map(({ name }) => `${name}(child)`)),
    );

    const feed = await server.api.watch(`?after=${sequence}`);
    for (let i = 0; i <= writes.length; i++) expect((await feed.next()).id).toBe(sequence + i);
    await feed.close();
  }, 180_000);

  it('serves what the seed command stored, which erases edits only when told to', async () => {
    const { sequence } = await server.api.post('/rows', { values: { name: 'edit' } });
    if (!serverUrl)
      expect((await seed(database.env, '--replace')).output).toContain('Stop it or set DATA_DIR');
    await server.stop();

    expect(await seed(database.env, '--rows', 'many')).toEqual({
      failed: true,
      output: jasmine.stringContaining('"many"'),
    });
    expect(await seed(database.env)).toEqual({
      failed: true,
      output: jasmine.stringContaining('Add --replace'),
    });
    expect((await seed(database.env, '--rows', '21000', '--replace')).output).toContain(
      '20,000 of 21,000 rows',
    );

    server = await startServer(database.env);
    const { rows } = await server.api.post('/children', {});
    expect(rows.reduce((sum, row) => sum + row.descendantCount + 1, 0)).toBe(21_000);
    const totals = await server.api.post('/totals', {
      parentKey: 1,
      totals: [{ field: 'name', aggregate: 'count' }],
    });
    expect([rows[0].childCount, rows[0].descendantCount]).toEqual([100 + 2100, totals.rowCount]);

    const feed = await server.api.watch(`?after=${sequence}`);
    expect([(await feed.next()).name, (await feed.next()).name]).toEqual(['ready', 'reset']);
    await feed.close();
    expect((await server.api.post('/rows', { values: { name: 'new' } })).changes[0].row.key).toBe(21_001);
  }, 180_000);
});
