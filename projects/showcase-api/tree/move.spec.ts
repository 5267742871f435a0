import { useServer } from '../spec-support/shared-server';

describe('moving rows', () => {
  const server = useServer();
  let keys;
  const move = (names: string, position, target: string | null, versions?) =>
    server.api.send('POST', '/move', {
      keys: names.split(' ').map((name) => keys[name]),
      targetKey: target && keys[target],
      position,
      versions,
    });
  const outline = () => server.api.outline(server.root);
  beforeEach(async () => void (keys = await server.api.grow(server.root, 'a(b(c) d) e f')));

  for (const [names, position, target, expected] of [
    ['f', 'before', 'a', 'f a(b(c) d) e'],
    ['a', 'after', 'e', 'e a(b(c) d) f'],
    ['e', 'before', 'f', 'a(b(c) d) e f'],
    ['b', 'into', 'f', 'a(d) e f(b(c))'],
    ['f e', 'after', 'b', 'a(b(c) f e d)'],
    ['c b b', 'into', 'e', 'a(d) e(b(c)) f'],
    ['c', 'into', 'a', 'a(b d c) e f'],
  ]) {
    it(`puts ${names} ${position} ${target}`, async () => {
      await move(names, position, target);
      expect(await outline()).toBe(expected);
    });
  }

  it('moves to either end of the top level', async () => {
    const { body } = await move('b', 'before', null);
    await move('e', 'into', null);
    expect(await server.api.names(null)).toEqual(['b', 'World', '~', 'e']);
    expect(body.changes).toEqual([
      { type: 'moved', operation: 0, previousParentKey: keys.a, row: await server.api.row(keys.b) },
    ]);
  });

  it('refuses a target that is a moved row or below one', async () => {
    for (const reply of [
      await move('a', 'into', 'c'),
      await move('e a', 'after', 'b'),
      await move('a', 'into', 'a'),
    ]) {
      expect([reply.status, reply.body.code]).toEqual([409, 'cycle']);
    }
    expect(await outline()).toBe('a(b(c) d) e f');
  });

  it('lets only one of two opposite moves through', async () => {
    for (let round = 0; round < 10; round++) {
      const replies = await Promise.all([move('e', 'into', 'f'), move('f', 'into', 'e')]);
      expect(replies.map(({ status }) => status).sort()).toEqual([200, 409]);
      expect(await outline()).toMatch(/\) (e\(f\)|f\(e\))$/);
      await move('e', 'after', 'a');
      await move('f', 'after', 'a');
    }
  });

  it('checks versions when it is given them', async () => {
    await move('e', 'into', 'a', [1]);
    const { body } = await move('f e', 'into', 'b', [1, 1]);
    expect(body.conflicts).toEqual([jasmine.objectContaining({ key: keys.e, reason: 'changed' })]);
    expect((await move('f e', 'into', 'b', [1])).status).toBe(400);
    expect(await outline()).toBe('a(b(c) d e) f');
  });

  it('never runs out of room between two rows', async () => {
    const operations = Array.from({ length: 200 }, (_, i) => ({
      type: 'move',
      keys: [i % 2 ? keys.e : keys.f],
      targetKey: keys.b,
      position: 'after',
    }));
    await server.api.post('/batch', { operations });
    expect(await outline()).toBe('a(b(c) e f d)');
  });
});
