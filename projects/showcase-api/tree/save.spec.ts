import { randomUUID } from 'node:crypto';
import { useServer } from '../spec-support/shared-server';

describe('saving rows', () => {
  const server = useServer();

  it('adds a row first or last, and reports the new counts above it', async () => {
    const { api, root } = server;
    const { a } = await api.grow(root, 'a(b)');
    await api.post('/rows', { parentKey: a, values: { name: 'z' } });
    const commit = await api.post('/rows', { parentKey: a, position: 'first', values: { name: 'y' } });
    expect(await api.outline(root)).toBe('a(y b z)');
    expect(commit.ancestors.map(({ key }) => key)).toEqual(jasmine.arrayWithExactContents([a, root, null]));
    expect(commit.ancestors).toContain({ key: root, childCount: 1, descendantCount: 4 });
  });

  it('gives each type back as it came, and changes only the fields it is given', async () => {
    const values = {
      name: '<b>"東京" \\ 🌏</b>',
      kind: 'country',
      code: '007',
      population: 9_000_000_000,
      gdp: 0.1 + 0.2,
      literacy: 0,
      language: 'NULL',
      unMember: false,
      reviewedOn: '0099-01-01',
    };
    const { key } = (await server.api.post('/rows', { parentKey: server.root, values })).changes[0].row;
    const { changes } = await server.api.ok('PATCH', `/rows/${key}`, {
      version: 1,
      values: { literacy: null },
    });
    const row = await server.api.row(key);
    expect(changes).toEqual([{ type: 'updated', operation: 0, fields: ['literacy'], row }]);
    expect([row.version, row.values]).toEqual([2, { ...values, literacy: null }]);
  });

  it('names every bad value and stores nothing', async () => {
    const values = {
      kind: 'planet',
      code: 'a\0',
      population: 1.5,
      literacy: 101,
      reviewedOn: '2023-02-30',
      id: 1,
    };
    const { status, body } = await server.api.send('POST', '/rows', { parentKey: server.root, values });
    expect([status, body.code]).toEqual([422, 'invalid']);
    expect(body.errors.map(({ field }) => field)).toEqual(['name', ...Object.keys(values)]);
    expect(body.errors).toContain({ operation: 0, field: 'literacy', message: 'Must be at most 100.' });
    const blanked = await server.api.send('PATCH', `/rows/${server.root}`, {
      version: 1,
      values: { name: ' ' },
    });
    expect(blanked.body.errors).toEqual([{ operation: 0, field: 'name', message: 'A value is required.' }]);
    expect(await server.api.outline(server.root)).toBe('');
  });

  it('lets one of several simultaneous saves win, and shows the others its values', async () => {
    const { api, root } = server;
    const replies = await Promise.all(
      ['a', 'b', 'c', 'd'].map((name) =>
        api.send('PATCH', `/rows/${root}`, { version: 1, values: { name } }),
      ),
    );
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 409, 409, 409]);
    const current = replies.find(({ status }) => status === 200).body.changes[0].row;
    expect(await api.row(root)).toEqual(current);
    expect(replies.find(({ status }) => status === 409).body.conflicts).toEqual([
      { operation: 0, key: root, reason: 'changed', current },
    ]);
  });

  describe('with an idempotency key', () => {
    let headers;
    const create = (values) => server.api.send('POST', '/rows', { parentKey: server.root, values }, headers);
    beforeEach(() => void (headers = { 'idempotency-key': randomUUID() }));

    it('makes one row however often, and however soon, the write is repeated', async () => {
      const replies = await Promise.all([1, 2, 3].map(() => create({ name: 'a', code: 'A' })));
      replies.push(await create({ code: 'A', name: 'a' }));
      expect(replies).toEqual(replies.map(() => replies[0]));
      expect(await server.api.outline(server.root)).toBe('a');
    });

    it('does not take a repeated update for a conflict', async () => {
      const update = () =>
        server.api.ok('PATCH', `/rows/${server.root}`, { version: 1, values: { code: 'A' } }, headers);
      expect(await update()).toEqual(await update());
    });

    it('refuses the key for another write, unless the first was refused', async () => {
      expect((await create({ name: '' })).body.code).toBe('invalid');
      expect((await create({ name: 'a' })).status).toBe(200);
      expect((await create({ name: 'b' })).body.code).toBe('idempotencyKeyReused');
    });

    it('refuses a write without one', async () => {
      headers = { 'idempotency-key': '' };
      expect((await create({ name: 'a' })).body.message).toContain('idempotency-key');
    });
  });

  describe('in a batch', () => {
    it('resolves temporary keys, and versions from before the batch', async () => {
      const { api, root } = server;
      const { a } = await api.grow(root, 'a');
      const { changes } = await api.post('/batch', {
        operations: [
          { type: 'create', tempKey: 'new', parentKey: root, values: { name: 'p' } },
          { type: 'create', tempKey: -2, parentKey: 'new', values: { name: 'c' } },
          { type: 'update', key: -2, version: 1, values: { name: 'child' } },
          { type: 'move', keys: [a], versions: [1], targetKey: -2, position: 'before' },
          { type: 'update', key: a, version: 1, values: { name: 'old' } },
        ],
      });
      expect(await api.outline(root)).toBe('p(old child)');
      expect(changes.map(({ type }) => type)).toEqual(['created', 'created', 'updated', 'moved', 'updated']);
    });

    it('applies nothing if any part conflicts, and lists every conflict', async () => {
      const { api, root } = server;
      const { a, b, c } = await api.grow(root, 'a b c');
      await api.ok('PATCH', `/rows/${b}`, { version: 1, values: { name: 'theirs' } });
      await api.ok('DELETE', `/rows/${c}?version=1`);
      const { body } = await api.send('POST', '/batch', {
        operations: [
          { type: 'update', key: a, version: 1, values: { name: 'mine' } },
          { type: 'create', tempKey: 'p', parentKey: c, values: { name: 'p' } },
          { type: 'create', parentKey: 'p', values: { name: 'q' } },
          { type: 'update', key: b, version: 1, values: { name: 'mine' } },
        ],
      });
      expect(body.conflicts).toEqual([
        { operation: 1, key: c, reason: 'deleted', current: null },
        { operation: 3, key: b, reason: 'changed', current: await api.row(b) },
      ]);
      expect(await api.outline(root)).toBe('a theirs');
    });

    it('says which operation is malformed', async () => {
      const create = { type: 'create', tempKey: 't', parentKey: server.root, values: { name: 'a' } };
      const move = { type: 'move', keys: Array(1000).fill(server.root), targetKey: null, position: 'into' };
      const mistakes: [object, string][] = [
        [{ type: 'update', version: 1, values: {} }, "operations/1 must have required property 'key'"],
        [{ type: 'rename' }, 'operations/1/type'],
        [{ type: 'create', parentKey: 'later', values: { name: 'b' } }, 'no row with the key later'],
        [create, 'tempKey t'],
        [move, 'this one names 1001'],
      ];
      for (const [operation, cause] of mistakes) {
        const { body } = await server.api.send('POST', '/batch', { operations: [create, operation] });
        expect(body.message).toContain(cause);
      }
      const { body } = await server.api.send('POST', '/batch', {
        operations: [create, { type: 'create', values: {} }],
      });
      expect(body.errors).toEqual([jasmine.objectContaining({ operation: 1, field: 'name' })]);
      expect(await server.api.outline(server.root)).toBe('');
    });
  });
});
