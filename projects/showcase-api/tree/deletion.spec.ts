import { useServer } from '../spec-support/shared-server';

describe('deleting rows', () => {
  const server = useServer();
  let keys;
  const remove = (name, search = 'version=1') => server.api.send('DELETE', `/rows/${keys[name]}?${search}`);
  const undelete = (name) => server.api.send('POST', `/rows/${keys[name]}/undelete`);
  const outline = () => server.api.outline(server.root);
  const conflict = (name, reason) => [jasmine.objectContaining({ key: keys[name], reason })];
  beforeEach(async () => void (keys = await server.api.grow(server.root, 'a b(c(deepest) d) e')));

  it('takes the descendants along, and brings all of them back as they were', async () => {
    const values = { gdp: 0.1 + 0.2, reviewedOn: '2024-02-29' };
    const [{ row }] = (await server.api.ok('PATCH', `/rows/${keys.c}`, { version: 1, values })).changes;
    await remove('b');
    expect(await outline()).toBe('a e');
    expect((await server.api.send('GET', `/rows/${keys.c}`)).status).toBe(404);
    expect((await server.api.post('/search', { query: { search: 'deepest' } })).rows).toEqual([]);

    await undelete('b');
    expect(await outline()).toBe('a b(c(deepest) d) e');
    expect(await server.api.row(keys.c)).toEqual(row);
  });

  it('brings a row back although another has taken its place', async () => {
    await remove('e');
    await server.api.grow(server.root, 'f');
    await undelete('e');
    expect(await outline()).toBe('a b(c(deepest) d) e f');
  });

  it('undoes each delete by itself, the outer one first', async () => {
    await remove('c');
    await remove('b');
    expect((await undelete('c')).body.conflicts).toEqual(conflict('b', 'deleted'));
    expect((await undelete('d')).body.conflicts).toEqual(conflict('b', 'deleted'));
    await undelete('b');
    expect(await outline()).toBe('a b(d) e');
    await undelete('c');
    expect(await outline()).toBe('a b(c(deepest) d) e');
    expect((await undelete('c')).body.conflicts).toEqual(conflict('c', 'notDeleted'));
  });

  it('refuses when the row, or what is below it, is more than the user saw', async () => {
    expect((await remove('b', 'version=2')).body.conflicts).toEqual(conflict('b', 'changed'));
    expect((await remove('b', 'version=1&descendantCount=2')).body.conflicts).toEqual(
      conflict('b', 'descendantsAdded'),
    );
    expect((await remove('b', '')).status).toBe(400);
    expect((await remove('b', 'version=1&descendantCount=3')).status).toBe(200);
  });

  it('tells a write that its row was deleted', async () => {
    await remove('b');
    const replies = [
      await server.api.send('PATCH', `/rows/${keys.c}`, { version: 1, values: { name: 'x' } }),
      await server.api.send('POST', '/move', { keys: [keys.a], targetKey: keys.c, position: 'into' }),
      await remove('c'),
    ];
    for (const { body } of replies) expect(body.conflicts).toEqual(conflict('c', 'deleted'));
  });

  it('deletes a selection that holds both a parent and its child', async () => {
    const operations = ['b', 'c', 'e'].map((name) => ({ type: 'delete', key: keys[name], version: 1 }));
    const { changes } = await server.api.post('/batch', { operations });
    expect(changes.map(({ operation }) => operation)).toEqual([0, 2]);
    expect(await outline()).toBe('a');
  });
});
